using System.Runtime.CompilerServices;

namespace Stagecraft.Flow.Vectors;

/// <summary>
/// <see cref="Reference.ResidualQueue"/> and <see cref="Reference.Spillback"/>, for one candidate plan in each lane.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class ResidualQueueKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private readonly VectorBuffer<T> work = new();
    private readonly CycleSteps slices;
    private readonly float period;

    public ResidualQueueKernel(FlowNetwork network, CurrentTraffic kept)
    {
        (slices, period) = (new CycleSteps(network.Slices), (float)network.Period);
        work.Reshape(1, slices.Count);
        Released = new DepartureProfiles<T>(kept.Released);
    }

    /// <summary>What each stop line releases in each slice.</summary>
    public DepartureProfiles<T> Released { get; }

    private static T One => T.All(1);

    private static T Least => T.All((float)FlowConstants.LeastFlow);

    /// <summary>Writes what the stop line releases into the trial, and returns its backlog.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (T Mean, T Typical, T Delay) Run(StopLine line, T meanCapacity, T unopposed, float cycle)
    {
        var arrivals = Arrivals(line);
        var released = Released.Try(line.Index, slices);
        var (slice, perSlice) = (T.All(period / arrivals.Length), T.All(arrivals.Length / period));
        var usual = T.Max(meanCapacity, Least);
        var kept = usual / T.Max(usual, unopposed);
        var (capacity, fading) = (usual, Fading(usual, cycle));
        T left = default, sum = default, squares = default;
        for (var i = 0; i < arrivals.Length; i++)
        {
            if (line.Yielding > 0)
            {
                capacity = usual / (kept + (One - kept) * T.All((float)line.Pattern.Opposition[i]));
                fading = Fading(capacity, cycle);
            }

            var flow = T.Max(arrivals[i], Least);
            var variance = line.Unsignalled
                ? T.All((float)line.SteadyRandomness) * flow * T.Min(One, flow / capacity)
                : T.Max(flow, capacity) * Decay(fading * T.Max(default, capacity - flow) / flow);
            var (growth, noise) = ((flow - capacity) * slice, variance * slice + T.All(1e-12f));
            var queue = Root(left + growth * T.All(0.5f), noise);
            (var before, left) = (left, Root(left + growth, noise + noise));
            released[i] = flow - (left - before) * perSlice;
            sum += queue;
            squares += queue * queue;
        }

        var mean = sum / T.All(arrivals.Length);
        var clearing = T.Min(T.All(period), left / capacity * T.All(0.5f));
        return (mean, squares / T.Max(sum, Least), mean + left * clearing / T.All(period));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Spillback(
        SpillbackLimit[] spills, T shared, T cyclicMean, T cyclicLongest, T backlogMean, T backlogTypical)
    {
        var rise = cyclicLongest + T.Sqrt(cyclicLongest) + Least;
        var busy = T.Min(One, (cyclicMean + cyclicMean) / (cyclicLongest + Least));
        var behind = backlogTypical + One;
        var backedUp = backlogMean / behind;
        T delay = default;
        foreach (var spill in spills)
        {
            var room = T.All((float)spill.Room);
            var beyond = backedUp * Beyond(room - behind, rise) + (One - backedUp) * busy * Beyond(room, rise);
            delay += T.All((float)spill.HeldUp) * (spill.IsBeside ? beyond * (One - shared) : beyond);
        }

        return delay;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Fading(T capacity, float cycle) =>
        T.All((float)FlowConstants.Miller) * T.Sqrt(capacity * T.All(cycle));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Beyond(T room, T rise)
    {
        var over = T.Min(rise, T.Max(default, rise - room));
        return over * over / (rise + rise) - T.Min(default, room);
    }

    /// <summary>The reference's root, rearranged so that floats never subtract two nearly equal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Root(T fluid, T noise)
    {
        var size = T.Max(fluid, default(T) - fluid);
        return T.Max(default, fluid) + noise * T.All(0.5f) / (T.Sqrt(fluid * fluid + noise) + size);
    }

    /// <summary>e to the minus z, as a series for z/32 squared five times. It is far quicker than Exp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Decay(T z)
    {
        var y = T.Min(z, T.All(20)) * T.All(1f / 32);
        var decay = One - y * (One - y * (T.All(0.5f) - y * T.All(1f / 6)));
        decay *= decay;
        decay *= decay;
        decay *= decay;
        decay *= decay;
        return decay * decay;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<T> Arrivals(StopLine line)
    {
        var arrivals = work.Row(0, slices.Count);
        for (var i = 0; i < arrivals.Length; i++)
        {
            arrivals[i] = T.All((float)line.Pattern.Own[i]);
        }

        foreach (var (source, share) in line.Pattern.Sources)
        {
            Released.AddTo(arrivals, slices, source, (float)share, shift: 0);
        }

        return arrivals;
    }
}
