using Stagecraft.Actuated;
using Stagecraft.Flow;

namespace Stagecraft.Hcm;

/// <summary>The HCM's delays and queues for lanes that are used alike.</summary>
/// <param name="Flow">PCU a second in all of them.</param>
/// <param name="Capacity">PCU a second in all of them.</param>
/// <param name="UniformDelay">Seconds.</param>
/// <param name="IncrementalDelay">Seconds.</param>
/// <param name="Queue50">PCU in each lane.</param>
/// <param name="Queue95">PCU in each lane.</param>
internal sealed record LaneDelay(
    double Flow, double Capacity, double UniformDelay, double IncrementalDelay, double Queue50, double Queue95)
{
    /// <summary>PCU a second. Capacity counts as at least this, so that a lane with none has finite figures.</summary>
    public const double LeastCapacity = FlowConstants.LeastCapacity;

    /// <summary>The factor k in d2 for a phase whose length does not respond to traffic.</summary>
    private const double FixedTime = 0.5;

    /// <summary>The normal deviate of the 95th percentile.</summary>
    private const double Z95 = 1.64;

    /// <summary>Seconds lost in slowing to a stop line and getting away, apart from any wait there.</summary>
    private const double StopAndStart = 5;

    /// <summary>Lanes at a signal.</summary>
    /// <param name="lane">The queue in one of them.</param>
    /// <param name="lanes">How many they are.</param>
    /// <param name="actuation">What its controller's actuation does for one of them.</param>
    /// <param name="filtering">The factor I.</param>
    /// <param name="speed">The street's, in metres a second.</param>
    /// <param name="period">Seconds for which the flow lasts.</param>
    public static LaneDelay AtSignal(
        QueuePolygon lane, int lanes, LaneActuation actuation, double filtering, double speed, double period)
    {
        // An actuated green grows with its queue, so it is overloaded only if its maximum is.
        var (flow, capacity) = (lanes * lane.Flow, lanes * (lane.Capacity + actuation.SpareCapacity));
        var whenServed = Math.Max(lanes * (lane.Capacity + actuation.SkippedCapacity), Math.Min(flow, capacity));
        var usable = Math.Max(whenServed, LeastCapacity);
        var factor = IncrementalFactor(actuation.Passage, flow / Math.Max(capacity, LeastCapacity));
        var overflow = IncrementalQueue(flow, usable, period, factor * filtering);
        var queue = BackOfQueue.PerCycle(lane, speed) + overflow / lanes;

        var overload = 1 - Math.Exp(2 - 2 * Math.Max(1, flow / usable));
        var growth = 0.6 * Math.Pow(Z95, 0.24) * Math.Pow(lane.GreenShare, 0.33) * overload;
        var queue95 = Math.Min(1.8 * queue, queue * (1 + growth) + Z95 * Math.Sqrt(filtering * queue));
        return new LaneDelay(flow, capacity, lane.UniformDelay, overflow / usable, queue, queue95);
    }

    /// <summary>
    /// Lanes without a signal. If all their traffic gives way, these are the HCM's formulas for a stop sign. Traffic
    /// that does not adds no wait or randomness of its own.
    /// </summary>
    /// <param name="lanes">The lanes and their traffic.</param>
    /// <param name="movements">The gaps that each movement finds.</param>
    /// <param name="period">Seconds for which the flow lasts.</param>
    public static LaneDelay WithoutSignal(LaneUtilisation lanes, GapCapacity[] movements, double period)
    {
        var capacity = GapCapacity.LaneCapacity(movements, lanes.Shares);
        var (flow, usable) = (lanes.LaneFlow, Math.Max(capacity, LeastCapacity));
        var (yielding, wait) = (0.0, 0.0);
        foreach (var (movement, share) in movements.Zip(lanes.Shares).Where(each => each.First.GivesWay && flow > 0))
        {
            yielding += share;
            var stopping = StoppingShare(movement.YieldSign, flow / usable);
            wait += share * (1 / Math.Max(movement.Capacity, LeastCapacity) + stopping * StopAndStart);
        }

        var queue = IncrementalQueue(flow, usable, period, yielding);
        var queue95 = IncrementalQueue(flow, usable, period, 3 * yielding);
        return new LaneDelay(lanes.Flow, lanes.Count * capacity, wait, queue / usable, queue, queue95);
    }

    /// <summary>The same, if this share of the traffic turns on red, with or without a yield sign.</summary>
    public LaneDelay Stopping(double share, bool yieldSign)
    {
        var stopping = StoppingShare(yieldSign, Flow / Math.Max(Capacity, LeastCapacity));
        return this with { UniformDelay = UniformDelay + share * stopping * StopAndStart };
    }

    /// <summary>At a yield sign, the share that stops is the volume to capacity, as at the HCM's roundabouts.</summary>
    private static double StoppingShare(bool yieldSign, double volumeToCapacity) =>
        yieldSign ? Math.Min(1, volumeToCapacity) : 1;

    /// <summary>The factor k in d2. It falls with the passage time, and as more green is to spare.</summary>
    private static double IncrementalFactor(double? passage, double volumeToAvailable)
    {
        if (passage is not { } time)
        {
            return FixedTime;
        }

        var least = Math.Clamp(-0.375 + time * (0.354 + time * (-0.091 + time * 0.00889)), 0.04, FixedTime);
        return Math.Clamp((1 - 2 * least) * (volumeToAvailable - 0.5) + least, least, FixedTime);
    }

    /// <summary>The capacity times d2, for a product of k and I.</summary>
    private static double IncrementalQueue(double flow, double capacity, double period, double randomness) =>
        Math.Max(0, OverflowQueue.Queue(flow, capacity, period, variance: 2 * randomness * flow));
}
