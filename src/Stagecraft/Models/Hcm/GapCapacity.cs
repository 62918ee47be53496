using Stagecraft.Flow;
using Stagecraft.Networks;

namespace Stagecraft.Hcm;

/// <summary>What one lane could pass of a movement that has no signal, by the HCM's gap acceptance.</summary>
/// <param name="Capacity">PCU a second.</param>
/// <param name="GivesWay">Whether it has to look for gaps at all.</param>
/// <param name="YieldSign">Whether its drivers stop only if they have to wait.</param>
internal readonly record struct GapCapacity(double Capacity, bool GivesWay, bool YieldSign)
{
    /// <summary>Seconds of gap that a turn on red needs, as at a stop sign.</summary>
    private const double GapOnRed = 6.2;

    /// <param name="outflow">The movement.</param>
    /// <param name="line">Its stop line.</param>
    /// <param name="network">The network.</param>
    public static GapCapacity Of(Outflow outflow, StopLine line, FlowNetwork network)
    {
        var movement = network.Index.Movements[outflow.Index].Movement;
        var inGaps = network.GapCapacities.Of(movement);
        return new GapCapacity(inGaps ?? line.LaneSaturation, GivesWay: inGaps is not null, movement.YieldSign);
    }

    /// <summary>PCU a second of a movement that turn on red, into a lane with so many PCU a second.</summary>
    public static double OnRed(Movement movement, double conflicting) => OpposedTurn.InGaps(
        Math.Max(conflicting, FlowConstants.LeastFlow),
        movement.FollowUpTime is null ? GapOnRed : movement.CriticalGap,
        movement.FollowUpTime ?? FlowConstants.HeadwayOnRed);

    /// <summary>PCU a second that a lane passes if the movements share it so: their harmonic mean.</summary>
    public static double LaneCapacity(GapCapacity[] movements, double[] shares) =>
        1 / movements.Zip(shares).Sum(each => each.Second > 0 ? each.Second / each.First.Capacity : 0);
}
