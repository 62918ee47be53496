namespace Stagecraft.Flow;

/// <summary>
/// Shows in a lane group's figures that an overloaded neighbour blocks the way to it. The model has already charged
/// that delay, as the neighbour's spillback, so no total changes and a search needs none of this.
/// </summary>
internal static class BlockedLanes
{
    /// <summary>The lane groups, each with the capacity that is left to it and the delay that it suffers.</summary>
    public static ValueList<LaneGroupMeasures> Marked(
        FlowNetwork network, ValueList<LaneGroupMeasures> laneGroups, StopLineResult[] results)
    {
        LaneGroupMeasures[] marked = [.. laneGroups.Zip(network.StopLines, WithCapacityLeft)];
        foreach (var line in network.StopLines.Where(line => results[line.Index].Saturation > 1))
        {
            var blocked = line.Forks.Where(fork => marked[fork.Other.StopLine].FromNeighbour > 0).ToList();
            foreach (var fork in blocked)
            {
                var moved = results[line.Index].DelayBeside * fork.Other.Flow / line.Forks.Sum(each => each.Other.Flow);
                marked[line.Index] = WithMoreDelay(marked[line.Index], -moved);
                marked[fork.Other.StopLine] = WithMoreDelay(marked[fork.Other.StopLine], moved);
            }
        }

        return [.. marked];

        LaneGroupMeasures WithCapacityLeft(LaneGroupMeasures lanes, StopLine line)
        {
            var kept = 1 - results[line.Index].LostToShortLanes;
            var saturation = LaneFork.SaturationBeside(
                line.Forks, lanes.Saturation, kept, other => results[other].Saturation, network.Period);
            var added = saturation - lanes.Saturation;
            return added > 0
                ? lanes with { Capacity = lanes.Flow / saturation, Saturation = saturation, FromNeighbour = added }
                : lanes;
        }
    }

    private static LaneGroupMeasures WithMoreDelay(LaneGroupMeasures lanes, double delay) => lanes with
    {
        TotalDelay = lanes.TotalDelay + delay,
        MeanDelay = (lanes.TotalDelay + delay) * 3600 / lanes.Flow,
    };
}
