using Stagecraft.Networks;

namespace Stagecraft.Demand;

/// <summary>Puts counted flows into the demand of a network, and adjusts its feeds, patterns and trips.</summary>
internal sealed class CountedDemand
{
    private readonly NetworkIndex before;
    private readonly IReadOnlyDictionary<string, double> counts;

    /// <summary>The factor on the feeds that come from each counted movement, by its id.</summary>
    private readonly Dictionary<string, double> growth;

    /// <param name="network">A sound network.</param>
    /// <param name="counts">The new flows, by the ids of their movements.</param>
    public CountedDemand(Network network, IReadOnlyDictionary<string, double> counts)
    {
        (before, this.counts) = (new NetworkIndex(network), counts);
        var fed = before.LaneGroups.SelectMany(place => place.LaneGroup.Feeds ?? [])
            .ToLookup(feed => feed.Movement, feed => feed.Flow);
        growth = counts.ToDictionary(
            count => count.Key,
            count => Ratio(count.Value, Math.Max(before.Movement(count.Key).Movement.Flow, fed[count.Key].Sum())));
    }

    public PeriodDemand ToDemand()
    {
        var old = PeriodDemand.Of(before.Network);
        var laneGroups = before.LaneGroups.ToDictionary(place => place.LaneGroup.Id, place => place.LaneGroup);
        var counted = old with
        {
            Movements =
                [.. old.Movements.Select(one => one with { Flow = counts.GetValueOrDefault(one.Movement, one.Flow) })],
            LaneGroups = [.. old.LaneGroups.Select(demand => Adjusted(demand, laneGroups[demand.LaneGroup]))],
        };
        if (old.Trips is not { } trips)
        {
            return counted;
        }

        var (entered, enters) = (Entering(before), Entering(new NetworkIndex(counted.On(before.Network))));
        return counted with { Trips = entered >= 1 ? trips * enters / entered : null };
    }

    private LaneGroupDemand Adjusted(LaneGroupDemand demand, LaneGroup lanes)
    {
        // A counted flow is that of the busiest quarter, and a pattern would add a peak to the peak.
        var isCounted = lanes.Movements.Any(movement => counts.ContainsKey(movement.Id));
        demand = isCounted ? demand with { Pattern = [] } : demand;
        if (demand.Feeds is not { } feeds || !(isCounted || feeds.Any(feed => growth.ContainsKey(feed.Movement))))
        {
            return demand;
        }

        // Each feed keeps its share of the movement upstream, as far as the lane group carries that much.
        ValueList<Feed> grown =
            [.. feeds.Select(feed => feed with { Flow = feed.Flow * growth.GetValueOrDefault(feed.Movement, 1) })];
        var flow = lanes.Movements.Sum(movement => counts.GetValueOrDefault(movement.Id, movement.Flow));
        return (demand with { Feeds = grown }).Scaled(Math.Min(1, Ratio(flow, grown.Sum(feed => feed.Flow))));
    }

    private static double Entering(NetworkIndex index) => index.LaneGroups.Sum(index.EnteringFlow);

    private static double Ratio(double part, double whole) => whole > 1e-9 ? part / whole : 0;
}
