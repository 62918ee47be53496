using System.Runtime.CompilerServices;

namespace Stagecraft.Flow.Vectors;

/// <summary><see cref="Reference.EarlyReturn"/>, for one candidate plan in each lane.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class EarlyReturnKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private readonly VectorBuffer<T> work = new();

    /// <summary>As <see cref="CycleLoops{T}.Queue"/>, for a green whose start in steps varies by a shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (T Mean, T Longest, T StoppedShare) Queue(Span<T> flows, ReadOnlySpan<T> capacities, T start, T shift)
    {
        var count = flows.Length;
        work.Reshape(2, 2 * count);
        Span<T> bothFlows = work.Row(0, 2 * count), bothCapacities = work.Row(1, 2 * count);
        var (one, cycle, rate) = (T.All(1), T.All(count), Highest(capacities));
        for (var step = 0; step < count; step++, start -= one)
        {
            // The green starts late in the first cycle and early in the second. Either change can cross between them.
            var (late, early) = (start + shift, start - shift);
            var first = one - Unit(early + cycle) - Unit(late) + Unit(start);
            var second = Unit(start) - Unit(early) - Unit(late - cycle);
            bothCapacities[step] = T.Max(default, capacities[step] + rate * first);
            bothCapacities[count + step] = T.Max(default, capacities[step] + rate * second);
            bothFlows[step] = bothFlows[count + step] = flows[step];
        }

        var queue = CycleLoops<T>.Queue(bothFlows, bothCapacities);
        for (var step = 0; step < count; step++)
        {
            flows[step] = (bothFlows[step] + bothFlows[count + step]) * T.All(0.5f);
        }

        return queue;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static T Highest(ReadOnlySpan<T> profile)
    {
        T highest = default;
        foreach (var value in profile)
        {
            highest = T.Max(highest, value);
        }

        return highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Unit(T value) => CycleLoops<T>.Unit(value);
}
