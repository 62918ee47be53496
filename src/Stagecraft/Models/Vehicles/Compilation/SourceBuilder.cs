using Stagecraft.Demand;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.Compilation;

/// <summary>Turns flows of vehicles into the simulation's sources. Trips that are alike share their routes.</summary>
internal sealed class SourceBuilder(RoadIndex roads, RouteChoice choice, LegBuilder legs)
{
    private readonly Dictionary<(RouteSet Set, int? StartLane), Route[]> known = [];

    public List<VehicleSource<RoutedTrip>> SourcesOf(VehicleTrips vehicles)
    {
        var sources = new List<VehicleSource<RoutedTrip>>();
        foreach (var flow in vehicles.Flows)
        {
            // A source sends at most one vehicle at a time, so shares above 1 take several sources.
            var copies = (int)Math.Ceiling(flow.Trips.Sum(trip => trip.Share * vehicles.Growth) - 1e-9);
            var trips = flow.Trips.Select(trip => (Routed(trip), trip.Share * vehicles.Growth / copies)).ToArray();
            var source = new VehicleSource<RoutedTrip>(flow.First, flow.Headway, flow.Count, flow.AtRandom, trips);
            sources.AddRange(Enumerable.Repeat(source, copies));
        }

        return sources;
    }

    private RoutedTrip Routed(Trip trip)
    {
        var set = choice.RoutesOf(trip);
        if (!known.TryGetValue((set, trip.StartLane), out var routes))
        {
            known[(set, trip.StartLane)] = routes = [.. set.Routes.Select(route => RouteOf(trip, route, set.Times))];
        }

        return new RoutedTrip(trip.Type, routes, trip.StartSpeed);
    }

    private Route RouteOf(Trip trip, ValueList<string> route, FreeFlowTimes times)
    {
        var whole = legs.Lay(route, trip.Type.Class);
        var lanes = whole.Legs;
        RouteLeg[] startIn = trip.StartLane is { } index
            ? [lanes.Skip(index).Concat(lanes).OfType<RouteLeg>().First()]
            : [.. lanes.OfType<RouteLeg>().Where(leg => leg.BestLaneOffset == 0)];
        var laid = new Route(startIn, [.. HaltsAlong(route, new(trip.Itinerary.Stops))]);
        return trip.Itinerary.ChoosesRoute
            ? laid with { Streets = legs.StreetsOf(whole), Seconds = times.Along(route) }
            : laid;
    }

    private IEnumerable<PlannedHalt> HaltsAlong(ValueList<string> route, Queue<PlannedStop> stops)
    {
        var metres = 0.0;
        for (var i = 0; i < route.Count && stops.Count > 0; i++)
        {
            metres += i == 0 ? 0 : roads[route[i - 1]].Length + MetresBetween(route[i - 1], route[i]);
            while (stops.TryPeek(out var stop) && stop.Road == route[i])
            {
                if (stops.Dequeue().Position is { } along)
                {
                    yield return new PlannedHalt(metres + along, stop.Duration, stop.Until);
                }
            }
        }
    }

    private double MetresBetween(string from, string to) =>
        roads.ConnectionsBetween(from, to).First().Via.Sum(lane => roads[lane].Length);
}
