using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>Adds up the traffic of a period, and finds a route for all that has none.</summary>
internal static class Journeys
{
    public static List<Journey> Of(
        List<DemandRecord> records, Period period, double scale, RoadGraph roads, SumoInputLog log)
    {
        var counts = Count(records, period, scale);
        var tripRoutes = counts.Keys.Where(key => key.Itinerary.IsTrip)
            .GroupBy(key => key.Type.Driving, key => key.Itinerary)
            .ToDictionary(trips => trips.Key, trips => FastestRoutes([.. trips.Distinct()], trips.Key, roads));
        var journeys = new List<Journey>();
        var stranded = new List<Total>();
        foreach (var ((itinerary, type), count) in counts.Where(count => count.Value.Vehicles > 0))
        {
            if ((itinerary.IsTrip ? tripRoutes[type.Driving][itinerary] : IfConnected(itinerary.Route)) is { } route)
            {
                var perHour = count.Vehicles * 3600 / period.Length;
                journeys.Add(new Journey(route, itinerary.Stops, type, perHour, count.Pattern)
                {
                    Itinerary = itinerary,
                });
            }
            else
            {
                stranded.Add(count);
            }
        }

        if (stranded.Count > 0)
        {
            var (vehicles, first) = (stranded.Sum(count => count.Vehicles), stranded[0].First);
            log.Warn(FormattableString.Invariant(
                $"Ignored {vehicles:0.#} × vehicle whose edges no open road connects (first at {first})."));
        }

        return Occupancy.WithDrivers(journeys);
    }

    private static OrderedDictionary<(SumoItinerary Itinerary, SumoVehicleType Type), Total> Count(
        List<DemandRecord> records, Period period, double scale)
    {
        var counts = new OrderedDictionary<(SumoItinerary Itinerary, SumoVehicleType Type), Total>();
        var inPeriod = records.Where(record => period.CountOf(record.Departures) > 0);
        foreach (var alike in inPeriod.GroupBy(record => (record.Itineraries, record.Types)))
        {
            var vehicles = Enumerable.Range(0, period.Slices).Select(period.Slice)
                .Select(slice => scale * alike.Sum(record => slice.CountOf(record.Departures))).ToArray();
            foreach (var (itinerary, routeShare) in alike.Key.Itineraries.Options)
            {
                foreach (var (type, typeShare) in alike.Key.Types.Options)
                {
                    counts.TryAdd((itinerary, type), new Total(new double[vehicles.Length], alike.First().Place));
                    SliceCounts.Add(counts[(itinerary, type)].Pattern, vehicles, routeShare * typeShare * type.Scale);
                }
            }
        }

        return counts;
    }

    /// <summary>Null for a trip whose waypoints no open road connects.</summary>
    private static Dictionary<SumoItinerary, ValueList<Edge>?> FastestRoutes(
        List<SumoItinerary> trips, RoutingProfile driving, RoadGraph roads) =>
        trips.Zip(roads.RouteFinderFor(driving).Fastest(trips.ConvertAll(trip => trip.Waypoints))).ToDictionary();

    private static ValueList<Edge>? IfConnected(ValueList<Edge> route) =>
        route.Zip(route.Skip(1)).All(step => step.First.LinksTo(step.Second).Any()) ? route : null;

    private readonly record struct Total(double[] Pattern, Place First)
    {
        public double Vehicles => Pattern.Sum();
    }
}
