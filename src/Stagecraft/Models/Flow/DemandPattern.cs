using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>How a stop line's demand rises and falls over the equal slices of the period.</summary>
/// <param name="Own">
/// PCU a second in each slice, to which its share of what upstream stop lines release is added. It is negative where
/// they release more than comes here.
/// </param>
/// <param name="Sources">Those stop lines, each with the share of its traffic that comes here.</param>
/// <param name="Peaking">The flow that the average vehicle travels in, over the mean flow; 1 or more.</param>
/// <param name="Opposition">In each slice, the flow that it gives way to over the mean of that flow.</param>
internal sealed record DemandPattern(
    double[] Own, (int StopLine, double Share)[] Sources, double Peaking, double[] Opposition)
{
    /// <summary>A lane group with no pattern of its own takes on those of its sources.</summary>
    public static DemandPattern Of(LaneGroup lanes, double entering, Inflow[] inflows, NetworkIndex index, int slices)
    {
        var levels = Levels(lanes, slices);
        var own = Array.ConvertAll(levels, level => lanes.Pattern.Count > 0 ? level * lanes.Flow / 3600 : entering);
        var sources = new List<(int, double)>();
        var flowsByLine = inflows.AggregateBy(inflow => inflow.StopLine, 0.0, (sum, next) => sum + next.Flow);
        foreach (var (line, flow) in flowsByLine)
        {
            var upstream = index.LaneGroups[line].LaneGroup;
            sources.Add((line, flow * 3600 / upstream.Flow));
            if (lanes.Pattern.Count > 0)
            {
                own = [.. own.Zip(Levels(upstream, slices), (rate, level) => rate - level * flow)];
            }
        }

        var peaking = levels.Average(level => level * level);
        return new DemandPattern(own, [.. sources], peaking, OppositionTo(lanes, index, slices));
    }

    private static double[] OppositionTo(LaneGroup lanes, NetworkIndex index, int slices)
    {
        var meetings = (
            from movement in lanes.Movements
            from foe in movement.GivesWayTo.Select(index.Movement)
            select (Weight: movement.Flow * foe.Movement.Flow, Levels: Levels(foe.Place.LaneGroup, slices))).ToList();
        var total = meetings.Sum(meeting => meeting.Weight);
        return [.. Enumerable.Range(0, slices).Select(slice =>
            total > 0 ? meetings.Sum(meeting => meeting.Weight * meeting.Levels[slice]) / total : 1)];
    }

    /// <summary>The flow in each slice over the mean flow.</summary>
    private static double[] Levels(LaneGroup lanes, int slices)
    {
        var pattern = lanes.Pattern.Sum() > 0 ? lanes.Pattern : [1];

        // Cut into pieces small enough that every slice and every entry of the pattern is made of whole ones.
        var levels = new double[slices];
        for (var piece = 0; piece < slices * pattern.Count; piece++)
        {
            levels[piece / pattern.Count] += pattern[piece / slices];
        }

        var mean = levels.Average();
        return Array.ConvertAll(levels, level => level / mean);
    }
}
