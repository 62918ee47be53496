using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>Finds the bays of each approach, and the full-length lane that each one leaves.</summary>
internal static class LaneForks
{
    /// <summary>The least that the lane beside a busy bay keeps, as a share of its lane group's mean.</summary>
    private const double LeastLaneUse = 0.25;

    /// <summary>For each lane group, in the network's order, the forks at which its traffic can be held up.</summary>
    /// <param name="index">The network.</param>
    /// <param name="stopLines">The place of each lane group, by its id.</param>
    public static LaneFork[][] Of(NetworkIndex index, Dictionary<string, int> stopLines)
    {
        var byStopLine = index.Network.Junctions.SelectMany(junction => junction.Approaches)
            .SelectMany(approach => On(approach, index.Network.LeftHand, stopLines))
            .SelectMany(fork => new[] { fork, fork.Reversed })
            .ToLookup(fork => fork.Own.StopLine);
        return [.. index.LaneGroups.Select((_, line) => byStopLine[line].ToArray())];
    }

    /// <summary>The longest lane groups run the whole way. A bay leaves the one that turns most like it.</summary>
    private static IEnumerable<LaneFork> On(Approach approach, bool leftHand, Dictionary<string, int> stopLines)
    {
        var forVehicles = approach.LaneGroups.Where(lanes => lanes.Movements.Any(each => each.Turn != Turn.Crossing));
        var longest = forVehicles.Select(StorageOf).DefaultIfEmpty().Max();
        var fullLength = forVehicles.Where(lanes => StorageOf(lanes) == longest).ToList();
        return
            from bay in forVehicles
            where bay.Flow > 0 && StorageOf(bay) < longest
            group bay by fullLength.MinBy(lanes => Math.Abs(SideOf(lanes) - SideOf(bay)))! into bays
            where bays.Key.Flow > 0
            from fork in Beside(bays.Key, [.. bays.Select(bay => (bay, SideOf(bay) > SideOf(bays.Key)))], stopLines)
            select fork;

        double StorageOf(LaneGroup lanes) => Math.Min(lanes.Storage ?? approach.Length, approach.Length);

        double SideOf(LaneGroup lanes) => lanes.Movements.Average(movement => movement.Turn switch
        {
            Turn.Left => -1,
            Turn.Right => 1,
            Turn.UTurn => leftHand ? 2 : -2,
            _ => 0,
        });
    }

    /// <summary>Upstream of the bays, traffic spreads evenly over the full-length lanes.</summary>
    private static IEnumerable<LaneFork> Beside(
        LaneGroup main, List<(LaneGroup Lanes, bool IsOnRight)> bays, Dictionary<string, int> stopLines)
    {
        var inEachLane = (main.Flow + bays.Sum(bay => bay.Lanes.Flow)) / main.Lanes;
        foreach (var side in bays.GroupBy(bay => bay.IsOnRight && main.Lanes > 1, bay => bay.Lanes))
        {
            var leaving = side.Sum(bay => bay.Flow);
            var staying = Math.Clamp(inEachLane - leaving, LeastLaneUse * main.Flow / main.Lanes, main.Flow);
            foreach (var bay in side)
            {
                var inLane = bay.Storage!.Value / FlowConstants.QueueSpacing;
                yield return new LaneFork(
                    Branch(bay, bay.Lanes, bay.Flow),
                    Branch(main, 1, staying),
                    main.SaturationFlow / 3600,
                    inLane + FlowConstants.PlacesAtFork,
                    IsOnRight: side.Key,
                    IsSignalled: bay.Movements.Concat(main.Movements).Any(movement => movement.Signals.Count > 0));

                ForkBranch Branch(LaneGroup lanes, int count, double flow) => new(
                    stopLines[lanes.Id],
                    flow / 3600,
                    Share: flow / (staying + leaving),
                    Places: count * inLane + FlowConstants.PlacesAtFork,
                    PartOfLanes: (double)count / lanes.Lanes,
                    PartOfFlow: flow / lanes.Flow);
            }
        }
    }
}
