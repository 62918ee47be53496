using Stagecraft.Flow;

namespace Stagecraft.Hcm;

/// <summary>What one lane could pass of a movement that has no signal, by the HCM's gap acceptance.</summary>
/// <param name="Capacity">PCU a second.</param>
/// <param name="GivesWay">Whether it has to look for gaps at all.</param>
/// <param name="YieldSign">Whether its drivers stop only if they have to wait.</param>
internal readonly record struct GapCapacity(double Capacity, bool GivesWay, bool YieldSign)
{
    /// <param name="line">The stop line.</param>
    /// <param name="place">The movement's place among its outflows.</param>
    /// <param name="network">The network.</param>
    /// <param name="discharge">How the stop line can empty, if its junction has signals.</param>
    public static GapCapacity Of(StopLine line, int place, FlowNetwork network, LaneDischarge? discharge)
    {
        var outflow = line.Outflows[place];
        var movement = network.Index.Movements[outflow.Index].Movement;
        var inGaps = network.GapCapacities.Of(movement);

        // A slip lane meets nobody while its foes are at red, and finds no gap while their queue leaves.
        var isSlipLane = discharge is not null && outflow.Foes.Length > 0 && outflow.Foes.All(IsSignalledFoe);
        var capacity = isSlipLane ? discharge!.CapacityAlone(place) : inGaps ?? line.LaneSaturation;
        return new GapCapacity(capacity, GivesWay: inGaps is not null, movement.YieldSign);

        bool IsSignalledFoe(Foe foe) => network.StopLines[foe.StopLine].Controller == line.Controller
            && network.Index.Movements[foe.Movement].Movement is { Signals.Count: > 0 } other
            && movement.GivesWayTo.Contains(other.Id);
    }

    /// <summary>PCU a second that a lane passes if the movements share it so: their harmonic mean.</summary>
    public static double LaneCapacity(GapCapacity[] movements, double[] shares) =>
        1 / movements.Zip(shares).Sum(each => each.Second > 0 ? each.Second / each.First.Capacity : 0);
}
