using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>A length of queue beyond which a stop line's traffic stands in the way of other traffic.</summary>
/// <param name="Room">PCU that fit before that happens.</param>
/// <param name="HeldUp">Other PCU that are held up for each of its own beyond that.</param>
/// <param name="IsBeside">Whether they are on its own approach, and not at the junction upstream.</param>
internal readonly record struct SpillbackLimit(double Room, double HeldUp, bool IsBeside)
{
    /// <summary>A bay that overflows, a bay that it cuts off, and the junction upstream that it reaches.</summary>
    public static SpillbackLimit[] At(PlacedLaneGroup place, Inflow[] inflows, NetworkIndex index)
    {
        var (own, approach) = (place.LaneGroup, place.Approach);
        var others = approach.LaneGroups.Where(lanes => lanes.Id != own.Id).ToList();
        var longer = others.FindAll(lanes => StorageOf(lanes) > StorageOf(own));
        var bays = others.FindAll(lanes => StorageOf(lanes) < StorageOf(own));
        var atLeastAsLong = approach.LaneGroups.Where(lanes => StorageOf(lanes) >= StorageOf(own));
        var fullLength = atLeastAsLong.Sum(lanes => lanes.Lanes);

        // A lane upstream is blocked as often as its first vehicle is bound for here.
        var behind = inflows.AggregateBy(inflow => inflow.StopLine, 0.0, (flow, inflow) => flow + inflow.Flow * 3600)
            .Sum(source => source.Value * (1 - source.Value / index.LaneGroups[source.Key].LaneGroup.Flow));
        var inLongerLane = longer.Count > 0 ? longer.Sum(lanes => lanes.Flow) / longer.Sum(lanes => lanes.Lanes) : 0;
        (double Metres, double Flow, bool IsBeside)[] victims =
        [
            (StorageOf(own), inLongerLane, true),
            .. bays.Select(bay => (StorageOf(bay), bay.Flow * own.Lanes / fullLength, true)),
            (Math.Max(StorageOf(own), approach.Length), behind, false),
        ];
        return
        [
            .. from victim in victims
               where victim.Flow > 0 && own.Flow > 0
               let heldUp = Math.Min(FlowConstants.MostHeldUp, victim.Flow / own.Flow)
               let room = victim.Metres * own.Lanes / FlowConstants.QueueSpacing
               select new SpillbackLimit(room, heldUp, victim.IsBeside),
        ];

        double StorageOf(LaneGroup lanes) => lanes.Storage ?? approach.Length;
    }
}
