using Stagecraft.Roads;

namespace Stagecraft.Demand;

/// <summary>
/// The routes among which each trip chooses. A driver picks one on setting off, by the speeds of the minutes before, so
/// a slow signal sends traffic down side streets.
/// </summary>
internal sealed class RouteChoice
{
    /// <summary>How many patterns of waits at signals are tried in a round.</summary>
    private const int Draws = 8;

    /// <summary>Seconds in the first round. Each later one adds as much, for the long ways round a jam.</summary>
    private const double MeanWait = 25;

    private const int MostRounds = 4;

    /// <summary>Roads that the searches of all rounds may visit. A large network has one round all the same.</summary>
    private const long Budget = 1_000_000;

    private readonly RoadIndex roads;
    private readonly List<FreeFlowTimes> times = [];
    private readonly List<RouteSet> sets = [];

    /// <summary>By instance, since a route is slow to hash. Equal itineraries would get equal routes anyway.</summary>
    private readonly Dictionary<Itinerary, List<RouteSet>> setsOfItinerary = new(ReferenceEqualityComparer.Instance);

    /// <summary>Gives each trip its route on empty roads.</summary>
    /// <exception cref="ArgumentException">No open road connects the waypoints of a trip.</exception>
    public RouteChoice(RoadIndex roads, IEnumerable<Trip> trips)
    {
        this.roads = roads;
        foreach (var trip in trips.Where(trip => Find(trip) is null))
        {
            sets.Add(new RouteSet(trip.Itinerary, TimesFor(trip.Type)));
            setsOfItinerary.TryAdd(trip.Itinerary, []);
            setsOfItinerary[trip.Itinerary].Add(sets[^1]);
        }

        foreach (var alike in sets.Where(set => set.Routes.Count == 0).GroupBy(set => set.Times))
        {
            AddFastest([.. alike], alike.Key.NewRouteFinder());
        }

        if (sets.Find(set => set.Routes.Count == 0) is { } stranded)
        {
            throw new ArgumentException(
                $"No road that is open to class '{stranded.Times.Class}' connects the waypoints "
                + $"{stranded.Itinerary.Waypoints}. Add a connection, or leave the trip out.");
        }
    }

    /// <summary>Those of one of the trips. Trips that are alike share one set.</summary>
    public RouteSet RoutesOf(Trip trip) => Find(trip)!;

    /// <summary>Adds every other route that is the fastest under some random waits at signals.</summary>
    public void AddDetours()
    {
        var signalled = roads.Roads.Where(roads.EndsAtSignal).ToList();
        var random = new Random(1);
        foreach (var alike in sets.Where(set => set.Itinerary.ChoosesRoute).GroupBy(set => set.Times))
        {
            var finder = alike.Key.NewRouteFinder();
            long origins = alike.DistinctBy(set => set.Itinerary.Waypoints[0]).Count();
            var rounds = Math.Clamp(Budget / (Draws * origins * roads.Roads.Count), 1, MostRounds);
            for (var draw = 0; draw < rounds * Draws; draw++)
            {
                var mean = MeanWait * (1 + draw / Draws);
                signalled.ForEach(road => finder.SetDelay(road.Id, -mean * Math.Log(1 - random.NextDouble())));
                AddFastest([.. alike], finder);
            }
        }
    }

    private static void AddFastest(List<RouteSet> alike, RouteFinder<string> finder)
    {
        var fastest = finder.Fastest(alike.ConvertAll(set => set.Itinerary.Waypoints));
        foreach (var (set, route) in alike.Zip(fastest))
        {
            if (route is not null && !set.Routes.Contains(route))
            {
                set.Routes.Add(route);
            }
        }
    }

    private RouteSet? Find(Trip trip) =>
        setsOfItinerary.GetValueOrDefault(trip.Itinerary)?.Find(set => set.Times.AreFor(trip.Type));

    private FreeFlowTimes TimesFor(VehicleType type)
    {
        if (times.Find(each => each.AreFor(type)) is not { } found)
        {
            times.Add(found = new FreeFlowTimes(roads, type.Class, type.TopSpeed));
        }

        return found;
    }
}
