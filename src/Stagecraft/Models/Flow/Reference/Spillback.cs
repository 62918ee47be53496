namespace Stagecraft.Flow.Reference;

/// <summary>The delay that a queue causes to other traffic when it outgrows its room.</summary>
internal static class Spillback
{
    /// <summary>PCU-hours an hour.</summary>
    /// <param name="spills">Where the queue gets in the way.</param>
    /// <param name="shared">The share of the wait beside it that <see cref="ShortLaneLoss"/> already gives.</param>
    /// <param name="cyclic">The queue of the mean cycle.</param>
    /// <param name="backlog">The queue that outlasts a cycle.</param>
    public static double Delay(
        IEnumerable<SpillbackLimit> spills, double shared, CyclicQueue cyclic, ResidualQueue backlog)
    {
        // The cyclic queue is taken as a triangle, raised by one standard deviation, on top of the backlog if any.
        var rise = cyclic.Longest + Math.Sqrt(cyclic.Longest) + FlowConstants.LeastFlow;
        var busy = Math.Min(1, 2 * cyclic.Mean / (cyclic.Longest + FlowConstants.LeastFlow));
        var behind = backlog.Typical + 1;
        var backedUp = backlog.Queues.Average() / behind;
        return spills.Sum(spill => spill.HeldUp * (spill.IsBeside ? 1 - shared : 1) * (
            backedUp * Beyond(spill.Room - behind) + (1 - backedUp) * busy * Beyond(spill.Room)));

        double Beyond(double room) => Math.Pow(Math.Clamp(rise - room, 0, rise), 2) / (2 * rise) + Math.Max(0, -room);
    }
}
