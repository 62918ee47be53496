using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>Reads where vehicles go: their routes, or the edges and districts that their trips pass.</summary>
internal sealed class ItineraryReader
{
    /// <summary>Rounds of a route that are followed. A vehicle that is to circle for ever gets no further.</summary>
    private const int MostRounds = 100;

    private readonly PlaceLookup places;
    private readonly bool prefersDistricts;

    /// <param name="places">Finds what the routes name.</param>
    /// <param name="prefersDistricts">Whether a trip that names both edges and districts goes by the districts.</param>
    public ItineraryReader(PlaceLookup places, bool prefersDistricts)
    {
        (this.places, this.prefersDistricts) = (places, prefersDistricts);
        Routes = new("route", ReadRoute);
    }

    public NamedDefinitions<SumoItinerary> Routes { get; }

    /// <summary>Reads those of a vehicle, trip or flow.</summary>
    /// <param name="vehicle">Its element.</param>
    /// <param name="departure">
    /// When its first vehicle is due. Its own stops give <c>until</c> on the clock, for that vehicle. Those of a named
    /// route count from each departure.
    /// </param>
    public Distribution<SumoItinerary> Of(SumoElement vehicle, double departure)
    {
        var stops = Later(StopsOf(vehicle), -departure);
        var inline = vehicle.Children.Find(child => child.Name is "route" or "routeDistribution");
        if (inline is null && vehicle["route"] is null)
        {
            return ReadTrip(vehicle, stops) is { } trip
                ? Distribution<SumoItinerary>.Only(trip)
                : Distribution<SumoItinerary>.None;
        }

        var choice = inline is null ? Routes.Find(vehicle.Text("route"), vehicle) : Routes.Read(inline);
        if (inline is not null && choice.Options.Any(route => route.Item.Stops.Count > 0))
        {
            choice = choice.Select(route => route with { Stops = Later(route.Stops, -departure) });
        }

        return stops.Count == 0 && vehicle["departEdge"] is null && vehicle["arrivalEdge"] is null
            ? choice
            : choice.Select(route => new SumoItinerary(PartOf(route.Route, vehicle), [.. route.Stops, .. stops]));
    }

    private static ValueList<SumoStop> Later(ValueList<SumoStop> stops, double seconds) =>
        [.. stops.Select(stop => stop.Later(seconds))];

    /// <summary>The edges from a vehicle's <c>departEdge</c> to its <c>arrivalEdge</c>.</summary>
    private static ValueList<Edge> PartOf(ValueList<Edge> route, SumoElement vehicle)
    {
        var (first, last) = (IndexIn("departEdge") ?? 0, IndexIn("arrivalEdge") ?? route.Count - 1);
        return [.. route.Take(first..(Math.Max(first, last) + 1))];

        int? IndexIn(string attribute)
        {
            var index = vehicle[attribute] == "random" ? -1 : vehicle.Integer(attribute);
            if (index < 0 || index >= route.Count)
            {
                vehicle.Ignore($"'{attribute}' that is random or beyond the route");
                return null;
            }

            return index;
        }
    }

    private SumoItinerary? ReadRoute(SumoElement route)
    {
        var ids = route.Words("edges");
        if (ids.Length == 0)
        {
            route.Fault("This route has no edges.", "List them, as in edges=\"a b c\".");
            return null;
        }

        var repeats = route.Integer("repeat") ?? 0;
        if (repeats >= MostRounds)
        {
            route.Ignore($"'repeat' of a route beyond its first {MostRounds} rounds");
        }

        if (places.Edges(ids, route) is not { } edges)
        {
            return null;
        }

        var rounds = Enumerable.Range(0, 1 + Math.Clamp(repeats, 0, MostRounds - 1));
        var (stops, cycle) = (StopsOf(route), route.Time("cycleTime") ?? 0);
        return repeats <= 0
            ? new SumoItinerary(edges, stops)
            : new([.. rounds.SelectMany(_ => edges)], [.. rounds.SelectMany(round => Later(stops, round * cycle))]);
    }

    private SumoItinerary? ReadTrip(SumoElement trip, ValueList<SumoStop> stops)
    {
        string[] ends = ["from", "to"];
        var unnamed = Array.FindAll(ends, end => trip[end] is null && DistrictAt(end, trip) is null);
        if (Array.Exists(unnamed, end => (trip[end + "XY"] ?? trip[end + "LonLat"]) is not null))
        {
            trip.Ignore("trip between coordinates, because it names no edges; route it with duarouter");
            return null;
        }

        if (stops.Count == 0 && unnamed is ["to"] && trip["via"] is null)
        {
            trip.Ignore($"<{trip.Name}> that says only where it starts; route it with jtrrouter");
            return null;
        }

        if (stops.Count == 0 && unnamed.Length > 0)
        {
            trip.Fault($"This <{trip.Name}> does not say where it goes.", "Give it a route, or both 'from' and 'to'.");
            return null;
        }

        List<ValueList<Edge>?> waypoints = [.. EndOf("from", trip), .. ViaOf(trip, stops), .. EndOf("to", trip)];
        return waypoints.Contains(null) ? null : new SumoItinerary([], stops) { Waypoints = [.. waypoints!] };
    }

    private static string? DistrictAt(string end, SumoElement trip) => trip[end + "Taz"] ?? trip[end + "Junction"];

    private IEnumerable<ValueList<Edge>?> EndOf(string end, SumoElement trip)
    {
        if (DistrictAt(end, trip) is not { } id || (trip[end] is not null && !prefersDistricts))
        {
            return trip.Words(end).Select(edge => places.Edges([edge], trip));
        }

        var district = places.District(id, trip);
        return [end == "from" ? district?.Sources : district?.Sinks];
    }

    private IEnumerable<ValueList<Edge>?> ViaOf(SumoElement trip, ValueList<SumoStop> stops) =>
        trip["viaJunctions"] is not null ? trip.Words("viaJunctions").Select(id => places.District(id, trip)?.Sinks)
        : trip["via"] is not null ? trip.Words("via").Select(id => places.Edges([id], trip))
        : stops.Select(stop => ValueList.Create([stop.Edge]));

    /// <summary>Seconds. From SUMO 1.28 it may be random, as in <c>norm(20,5)</c>, whose mean counts.</summary>
    private static double DurationOf(SumoElement stop) =>
        stop["duration"]?.Split('(', ',') is ["norm" or "normc", var mean, ..]
            && SumoElement.ParseNumber(mean) is { } seconds
            ? seconds
            : stop.Time("duration") ?? 0;

    private ValueList<SumoStop> StopsOf(SumoElement owner) =>
    [
        .. from stop in owner.All("stop")
           let spot = places.SpotOf(stop)
           where spot is not null
           let parks = stop.IsSet("parking") || stop["parkingArea"] is not null
           let isWaypoint = stop.Amount("speed") > 0
           select new SumoStop(spot.Value.Edge, Math.Max(0, DurationOf(stop)))
           {
               InLaneAt = parks || isWaypoint ? null : spot.Value.Metres,
               Until = stop.Time("until") is >= 0 and var until ? until : null,
           },
    ];
}
