using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts;

/// <summary>Puts new flows into a network, and brings along all that depends on them.</summary>
internal static class CountedFlows
{
    /// <param name="network">A sound network.</param>
    /// <param name="flows">The new flows, by the ids of their movements.</param>
    public static Network WithFlows(Network network, Dictionary<string, double> flows)
    {
        var before = new NetworkIndex(network);
        var given = before.LaneGroups.SelectMany(place => place.LaneGroup.Feeds ?? [])
            .ToLookup(feed => feed.Movement, feed => feed.Flow);
        var growth = flows.ToDictionary(
            flow => flow.Key,
            flow => Ratio(flow.Value, Math.Max(before.Movement(flow.Key).Movement.Flow, given[flow.Key].Sum())));
        var loaded = network with
        {
            Junctions = [.. network.Junctions.Select(junction => junction with
            {
                Approaches = [.. junction.Approaches.Select(approach => approach with
                {
                    LaneGroups = [.. approach.LaneGroups.Select(lanes => WithFlows(lanes, flows, growth))],
                })],
            })],
        };

        // Stated trips keep their ratio to the flow that enters.
        var entering = Entering(before);
        return network.Trips is { } trips
            ? loaded with { Trips = entering >= 1 ? trips * Entering(new NetworkIndex(loaded)) / entering : null }
            : loaded;
    }

    private static LaneGroup WithFlows(
        LaneGroup lanes, Dictionary<string, double> flows, Dictionary<string, double> growth)
    {
        var isCounted = lanes.Movements.Any(movement => flows.ContainsKey(movement.Id));
        var loaded = lanes with
        {
            Movements =
                [.. lanes.Movements.Select(each => each with { Flow = flows.GetValueOrDefault(each.Id, each.Flow) })],

            // The flow is now that of the busiest quarter, and a pattern would add a peak to the peak.
            Pattern = isCounted ? [] : lanes.Pattern,
        };
        if (lanes.Feeds is not { } feeds || !(isCounted || feeds.Any(feed => growth.ContainsKey(feed.Movement))))
        {
            return loaded;
        }

        // Each feed keeps its share of the movement upstream, as far as the lane group carries that much.
        var grown = feeds.Select(feed => feed with { Flow = feed.Flow * growth.GetValueOrDefault(feed.Movement, 1) })
            .ToList();
        var carried = Math.Min(1, Ratio(loaded.Flow, grown.Sum(feed => feed.Flow)));
        return loaded with { Feeds = [.. grown.Select(feed => feed with { Flow = feed.Flow * carried })] };
    }

    private static double Entering(NetworkIndex index) => index.LaneGroups.Sum(index.EnteringFlow);

    private static double Ratio(double part, double whole) => whole > 1e-9 ? part / whole : 0;
}
