using System.Runtime.CompilerServices;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Vectors;

/// <summary><see cref="Reference.VaryingGreen"/>, for one candidate plan in each lane.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class VaryingGreenKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private readonly VectorBuffer<T> work = new();

    /// <summary>As <see cref="CycleLoops{T}.Queue"/>, from the mean capacity and the mean green in steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (T Mean, T Longest, T StoppedShare) Queue(
        Span<T> flows, T capacity, (T Start, T End) green, in LaneActuations<T> actuation, CycleSteps steps)
    {
        var (count, cycle, length) = (steps.Count, T.All(steps.Count), T.All((float)steps.Length));
        work.Reshape(2, 2 * count);
        Span<T> twice = work.Row(0, 2 * count), capacities = work.Row(1, 2 * count);
        var (atStart, atEnd) = (actuation.StartDeviation / length, actuation.EndDeviation / length);
        capacities.Clear();
        CycleLoops<T>.AddWindow(capacities, green.Start + atStart, green.End - atEnd);
        CycleLoops<T>.AddWindow(capacities, cycle + green.Start - atStart, cycle + green.End + atEnd);
        var rate = capacity * cycle / T.Max(green.End - green.Start, T.All((float)CycleClock.Tolerance));
        CycleLoops<T>.Scale(capacities, rate, capacities);

        flows.CopyTo(twice);
        flows.CopyTo(twice[count..]);
        var queue = CycleLoops<T>.Queue(twice, capacities);
        for (var step = 0; step < count; step++)
        {
            flows[step] = (twice[step] + twice[count + step]) * T.All(0.5f);
        }

        return queue;
    }
}
