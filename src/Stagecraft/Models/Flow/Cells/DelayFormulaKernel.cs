using System.Runtime.CompilerServices;
using Stagecraft.Flow.Vectors;

namespace Stagecraft.Flow.Cells;

/// <summary><see cref="WebsterDelay"/>, equation 3 and <see cref="OpposedTurn"/>, a vector at a time.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal static class DelayFormulaKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private static T One => T.All(1);

    private static T Least => T.All((float)FlowConstants.LeastFlow);

    /// <summary>Webster's first term, corrected, as a mean queue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T UniformQueue(T flow, T capacity, double saturationFlow, double cycle)
    {
        var saturation = T.All((float)saturationFlow);
        var red = T.Max(default, One - capacity / saturation);
        var spare = T.Max(One - T.Min(flow, capacity) / saturation, Least);
        return T.All((float)(WebsterDelay.Correction * 0.5 * cycle)) * flow * red * red / spare;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T RandomQueue(T flow, T capacity, float period)
    {
        var below = T.Min(flow, T.All((float)WebsterDelay.Knee) * capacity);
        var x = T.Min(T.All((float)WebsterDelay.Knee), flow / T.Max(capacity, Least));
        var beyond = OverflowQueue(flow, capacity, period) - OverflowQueue(below, capacity, period);
        return T.All((float)(WebsterDelay.Correction * 0.5)) * x * x / (One - x) + beyond;
    }

    /// <summary>Equation 3, in a form that subtracts no two nearly equal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T OverflowQueue(T flow, T capacity, float period)
    {
        var distance = T.Max(flow - capacity, capacity - flow);
        var root = T.Sqrt(distance * distance + T.All(4 / period) * flow);
        return flow / T.Max(root + distance, Least) + T.All(period / 2) * T.Max(default, flow - capacity);
    }

    /// <summary>Turns opposing flows into the share of a lane's saturation flow that finds gaps in them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FindGaps(Span<T> opposing, double laneSaturation)
    {
        var least = T.All((float)OpposedTurn.LeastOpposing);
        foreach (ref var flow in opposing)
        {
            // Both gaps are whole half seconds, so one exponential serves.
            var v = T.Min(T.Max(flow, least), T.All(10));
            var half = T.Exp(T.All(-0.5f) * v);
            var two = half * half * (half * half);
            var followUp = two * half;
            var opposed = v * followUp * two / ((One - followUp) * T.All((float)laneSaturation));
            flow = One - T.Min(One, flow / least) * T.Max(default, One - opposed);
        }
    }
}
