using System.Runtime.CompilerServices;

namespace Stagecraft.Flow.Vectors;

/// <summary>
/// The loops over a cycle where the kernel spends its time. Each has a counterpart in the reference model.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
internal static class CycleLoops<T>
    where T : unmanaged, IFloatVector<T>
{
    private static T One => T.All(1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Mean(ReadOnlySpan<T> profile)
    {
        T sum = default;
        foreach (var value in profile)
        {
            sum += value;
        }

        return sum / T.All(profile.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(ReadOnlySpan<T> profile, T factor, Span<T> scaled)
    {
        for (var step = 0; step < scaled.Length; step++)
        {
            scaled[step] = profile[step] * factor;
        }
    }

    /// <summary>Disperses a profile in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Disperse(Span<T> profile, double factor)
    {
        var (taken, kept) = (T.All((float)factor), T.All((float)(1 - factor)));
        var gain = T.All((float)PlatoonDispersion.PeriodicGain(factor, profile.Length));
        T flow = default;
        foreach (var entering in profile)
        {
            flow = taken * entering + kept * flow;
        }

        flow *= gain;
        foreach (ref var entering in profile)
        {
            entering = flow = taken * entering + kept * flow;
        }
    }

    /// <summary>Adds the share of each step between two moments. The second may be in the next cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddWindow(Span<T> green, T start, T end)
    {
        var endBefore = end - T.All(green.Length);
        T step = default;
        foreach (ref var share in green)
        {
            share = T.Min(One, share + Unit(end - step) - Unit(start - step) + Unit(endBefore - step));
            step += One;
        }
    }

    /// <summary>
    /// The share of the saturation flow that finds gaps in a flow, each of whose vehicles blocks for some steps.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FindGaps(ReadOnlySpan<T> opposing, GapCurve curve, int clearSteps, Span<T> gaps)
    {
        var (gapSeconds, caution) = (T.All((float)curve.Seconds), T.All((float)curve.Caution));
        var slope = T.All((float)(curve.Caution / OpposedTurn.LeastOpposing));
        for (var step = 0; step < gaps.Length; step++)
        {
            var earlier = step < clearSteps ? step - clearSteps + gaps.Length : step - clearSteps;
            var blocking = T.Max(opposing[step], opposing[earlier]);
            var free = T.Max(default, One - gapSeconds * blocking);
            gaps[step] = free * free * (One - T.Min(caution, slope * blocking));
        }
    }

    /// <summary>Works out a cyclic queue, and replaces its arrivals by its departures.</summary>
    /// <returns>
    /// The mean and longest queue, in PCU for each second of a step, and the share of arrivals that stop.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (T Mean, T Longest, T StoppedShare) Queue(Span<T> flows, ReadOnlySpan<T> capacity)
    {
        capacity = capacity[..flows.Length];
        T queue = default, arrived = default;
        for (var step = 0; step < flows.Length; step++)
        {
            queue = T.Max(default, queue + (flows[step] - capacity[step]));
            arrived += flows[step];
        }

        T queued = default, longest = default, stopped = default;
        for (var step = 0; step < flows.Length; step++)
        {
            var arriving = flows[step];
            flows[step] = T.Min(queue + arriving, capacity[step]);
            queue = T.Max(default, queue + (arriving - capacity[step]));
            queued += queue;
            longest = T.Max(longest, queue);
            stopped += T.Min(arriving, queue);
        }

        return (queued / T.All(flows.Length), longest, stopped / T.Max(arrived, T.All((float)FlowConstants.LeastFlow)));
    }

    /// <summary>The mean over the cycle of departures times the headways that each waits for a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T WaitForGaps(ReadOnlySpan<T> departures, ReadOnlySpan<T> gaps)
    {
        T sum = default;
        for (var step = 0; step < departures.Length; step++)
        {
            sum += departures[step] * (One / T.Max(gaps[step], T.All((float)FlowConstants.FewestGaps)) - One);
        }

        return sum / T.All(departures.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Unit(T value) => T.Min(One, T.Max(default, value));
}
