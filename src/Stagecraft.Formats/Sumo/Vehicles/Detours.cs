using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>
/// The other ways that trips may take. SUMO routes a trip when it sets off, by the speeds of the minutes before, so a
/// slow signal sends traffic down side streets.
/// </summary>
internal static class Detours
{
    /// <summary>How many patterns of waits at signals are tried in a round.</summary>
    private const int Draws = 8;

    /// <summary>Seconds in the first round. Each later one adds as much, for the long ways round a jam.</summary>
    private const double MeanWait = 25;

    private const int MostRounds = 4;

    /// <summary>Edges that the searches of all rounds may visit. A large network has one round all the same.</summary>
    private const long Budget = 1_000_000;

    /// <summary>
    /// Each journey, and after it its like on every other route that is the fastest under some waits.
    /// </summary>
    public static List<List<Journey>> Of(List<Journey> journeys, RoadGraph roads)
    {
        var choices = journeys.ConvertAll(journey => new List<Journey> { journey });
        var signalled = roads.Edges.Values.Where(edge => edge.Links.Any(link => link.Signal is not null)).ToList();
        var random = new Random(1);
        foreach (var alike in choices.Where(ways => ways[0].Itinerary.IsTrip).GroupBy(ways => ways[0].Type.Driving))
        {
            var router = new Router(roads, alike.Key);
            long origins = alike.DistinctBy(ways => ways[0].Itinerary.Waypoints[0]).Count();
            var rounds = Math.Clamp(Budget / (Draws * origins * roads.Edges.Count), 1, MostRounds);
            for (var draw = 0; draw < rounds * Draws; draw++)
            {
                var mean = MeanWait * (1 + draw / Draws);
                signalled.ForEach(edge => router.SetWait(edge, -mean * Math.Log(1 - random.NextDouble())));
                var fastest = TripRoutes.Of(alike.Select(ways => ways[0].Itinerary), router);
                foreach (var ways in alike)
                {
                    if (fastest[ways[0].Itinerary] is { } route && !ways.Exists(way => way.Route.SequenceEqual(route)))
                    {
                        ways.Add(ways[0] with { Route = route });
                    }
                }
            }
        }

        return choices;
    }
}
