using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.Compilation;

/// <summary>Lays routes over lanes, from the end backwards. Routes that end alike share their legs.</summary>
internal sealed class LegBuilder(RoadIndex roads, TrackBuilder tracks)
{
    private readonly Dictionary<(string Road, RouteEnd? Onward, string? Class), RouteEnd> known = [];

    public RouteEnd Lay(ValueList<string> route, string? vehicleClass)
    {
        RouteEnd? rest = null;
        for (var i = route.Count - 1; i >= 0; i--)
        {
            var key = (route[i], rest, vehicleClass);
            rest = known.TryGetValue(key, out var end) ? end : known[key] = Along(roads[route[i]], rest, vehicleClass);
        }

        return rest!;
    }

    /// <summary>The tracks under which speeds are recorded for a route's streets, and for the nodes between.</summary>
    public Track[] StreetsOf(RouteEnd route)
    {
        List<Track> along = [], across = [];
        for (var rest = route; rest is not null; rest = rest.Onward)
        {
            along.Add(rest.Legs.First(leg => leg is not null)!.Track.Street);
            if (rest.Onward is { Road: var next })
            {
                across.AddRange(rest.Across ??= tracks.Of(roads.ConnectionsBetween(rest.Road, next).First()));
            }
        }

        return [.. along, .. across];
    }

    private RouteEnd Along(Road road, RouteEnd? rest, string? vehicleClass)
    {
        // A given route may take a vehicle where its class is not allowed. It then goes there all the same.
        List<LaneConnection> all = rest is null ? [] : [.. roads.ConnectionsBetween(road.Id, rest.Road)];
        var connections = all.FindAll(each => roads.Allows(each, vehicleClass)) is [_, ..] allowed ? allowed : all;
        var isClosed = !road.Lanes.Any(lane => lane.Allows(vehicleClass));
        var legs = new RouteLeg?[road.Lanes.Count];
        for (var index = 0; index < legs.Length; index++)
        {
            var fromLane = connections.FindAll(connection => connection.From.Index == index);
            if (isClosed || fromLane.Count > 0 || road.Lanes[index].Allows(vehicleClass))
            {
                legs[index] = LegIn(new LaneId(road.Id, index), fromLane, rest);
            }
        }

        LinkSideways(legs);
        return new RouteEnd(road.Id, legs, rest);
    }

    private RouteLeg LegIn(LaneId lane, List<LaneConnection> connections, RouteEnd? rest)
    {
        var (onward, exit) = (default(LaneConnection), default(RouteLeg));
        foreach (var connection in connections)
        {
            if (rest!.Legs[connection.To.Index] is { } leg && (exit is null || IsBetter(leg, exit)))
            {
                (onward, exit) = (connection, leg);
            }
        }

        return new RouteLeg(tracks.Of(lane))
        {
            Next = exit is null ? null : Across(onward!, exit),
            EndsRoute = rest is null,
            UsableLength = roads[lane.Road].Length + (exit?.UsableLength ?? 0),
            TurnsOff = exit?.TurnsOff ?? roads.LeadsOn(lane),
        };
    }

    private static bool IsBetter(RouteLeg one, RouteLeg other) => one.UsableLength == other.UsableLength
        ? Math.Abs(one.BestLaneOffset) < Math.Abs(other.BestLaneOffset)
        : one.UsableLength > other.UsableLength;

    private RouteLeg Across(LaneConnection connection, RouteLeg exit) =>
        tracks.Of(connection).Reverse().Aggregate(exit, (next, track) => new RouteLeg(track) { Next = next });

    /// <summary>Tells the legs of one road their neighbours, and how far off the best lane is.</summary>
    private static void LinkSideways(RouteLeg?[] legs)
    {
        var lanes = Enumerable.Range(0, legs.Length).Where(lane => legs[lane] is not null).ToList();
        var longest = lanes.Max(lane => legs[lane]!.UsableLength);
        var best = lanes.FindAll(lane => legs[lane]!.UsableLength == longest);
        foreach (var lane in lanes)
        {
            var leg = legs[lane]!;
            leg.BestLaneOffset = best.MinBy(other => Math.Abs(other - lane)) - lane;
            leg.Inner = legs[..lane].LastOrDefault(other => other is not null);
            leg.Outer = legs[(lane + 1)..].FirstOrDefault(other => other is not null);
        }
    }
}
