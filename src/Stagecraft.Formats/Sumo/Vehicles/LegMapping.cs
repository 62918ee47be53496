using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Lays routes over lanes, from the end backwards. Routes that end alike share their legs.</summary>
internal sealed class LegMapping(TrackMapping tracks)
{
    private readonly Dictionary<(Edge, Stretch?, string), Stretch> known = [];

    /// <summary>The leg in each lane of a route's first edge; null in a lane that the class may not use.</summary>
    public Leg?[] FirstOf(IReadOnlyList<Edge> route, string vehicleClass)
    {
        Stretch? rest = null;
        foreach (var edge in route.Reverse())
        {
            var key = (edge, rest, vehicleClass);
            rest = known.TryGetValue(key, out var stretch) ? stretch : known[key] = Along(edge, rest, vehicleClass);
        }

        return rest!.Legs;
    }

    /// <summary>What stands for each street of a route, and for each way across a node between two of them.</summary>
    public Track[] StreetsOf(IReadOnlyList<Edge> route) =>
    [
        .. route.Select(edge => tracks.Of(edge.Lanes[^1])),
        .. route.Zip(route.Skip(1), (from, to) => from.LinksTo(to).First()).SelectMany(tracks.Of),
    ];

    private Stretch Along(Edge edge, Stretch? rest, string vehicleClass)
    {
        // A route of the input may take a vehicle where its class is not allowed. It then goes there all the same.
        var links = rest is null ? [] : Preferring([.. edge.LinksTo(rest.Edge)], link => link.Allows(vehicleClass));
        var open = Preferring(edge.Lanes, lane => lane.Permissions.Allow(vehicleClass))
            .Union(links.Select(link => link.From)).ToList();
        var legs = edge.Lanes.Select(lane => open.Contains(lane) ? LegIn(lane) : null).ToArray();
        Relate(legs);
        return new Stretch(edge, legs);

        Leg LegIn(Lane lane)
        {
            var onward = links.Where(link => link.From == lane && rest!.In(link.To) is not null)
                .OrderByDescending(link => rest!.In(link.To)!.Reach)
                .ThenBy(link => Math.Abs(rest!.In(link.To)!.Shift)).FirstOrDefault();
            var exit = onward is null ? null : rest!.In(onward.To);
            return new Leg(tracks.Of(lane))
            {
                Next = exit is null ? null : Across(onward!, exit),
                EndsRoute = rest is null,
                Reach = edge.Length + (exit?.Reach ?? 0),
                TurnsOff = exit?.TurnsOff ?? lane.Links.Count > 0,
            };
        }
    }

    private Leg Across(Link link, Leg exit) =>
        tracks.Of(link).Reverse().Aggregate(exit, (next, track) => new Leg(track) { Next = next });

    private static void Relate(Leg?[] legs)
    {
        var lanes = Enumerable.Range(0, legs.Length).Where(lane => legs[lane] is not null).ToList();
        var longest = lanes.Max(lane => legs[lane]!.Reach);
        foreach (var lane in lanes)
        {
            var leg = legs[lane]!;
            leg.Shift = lanes.Where(best => legs[best]!.Reach == longest).MinBy(best => Math.Abs(best - lane)) - lane;
            leg.Inner = legs[..lane].LastOrDefault(other => other is not null);
            leg.Outer = legs[(lane + 1)..].FirstOrDefault(other => other is not null);
        }
    }

    private static List<T> Preferring<T>(List<T> all, Predicate<T> preferred) =>
        all.FindAll(preferred) is [_, ..] some ? some : all;

    /// <summary>The rest of a route, from the start of an edge.</summary>
    private sealed class Stretch(Edge edge, Leg?[] legs)
    {
        public Edge Edge => edge;

        public Leg?[] Legs => legs;

        public Leg? In(Lane lane) => legs[edge.Lanes.IndexOf(lane)];
    }
}
