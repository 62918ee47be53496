using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Gives each itinerary its routes in the simulation. Vehicles that are routed alike share them.</summary>
internal sealed class RouteMapping
{
    private readonly LegMapping legs;
    private readonly RoutePenalties penalties;
    private readonly Dictionary<(Itinerary, RoutingProfile), List<Journey>> ways;
    private readonly Dictionary<(Itinerary, RoutingProfile, int?), Route[]> known = [];

    public RouteMapping(List<Journey> journeys, RoadGraph roads, LegMapping legs)
    {
        (this.legs, penalties) = (legs, roads.Penalties);
        ways = Detours.Of([.. journeys.DistinctBy(KeyOf)], roads).ToDictionary(choice => KeyOf(choice[0]));

        static (Itinerary, RoutingProfile) KeyOf(Journey journey) => (journey.Itinerary, journey.Type.Driving);
    }

    /// <summary>None if no open road leads there.</summary>
    public Route[] Of(Itinerary itinerary, VehicleType type, DepartureSettings start)
    {
        var key = (itinerary, type.Driving, start.Lane);
        return known.TryGetValue(key, out var routes) ? routes : known[key] =
            [.. ways.GetValueOrDefault((itinerary, type.Driving), []).Select(way => RouteOf(way, start.Lane))];
    }

    private Route RouteOf(Journey journey, int? lane)
    {
        var lanes = legs.FirstOf(journey.Route, journey.Type.Class);
        Leg[] startIn = lane is { } index
            ? [lanes.Skip(index).Concat(lanes).OfType<Leg>().First()]
            : [.. lanes.OfType<Leg>().Where(leg => leg.Shift == 0)];
        return new Route(startIn, [.. HaltsOf(journey)])
        {
            Streets = journey.Itinerary.IsTrip ? legs.StreetsOf(journey.Route) : [],
            Seconds = journey.Itinerary.IsTrip
                ? Router.SecondsAlong(journey.Route, journey.Type.Driving, penalties)
                : 0,
        };
    }

    private static IEnumerable<PlannedHalt> HaltsOf(Journey journey)
    {
        var (route, stops, metres) = (journey.Route, new Queue<PlannedStop>(journey.Stops), 0.0);
        for (var i = 0; i < route.Count && stops.Count > 0; i++)
        {
            metres += i == 0 ? 0 : route[i - 1].Length + route[i - 1].LinksTo(route[i]).First().Length;
            while (stops.TryPeek(out var stop) && stop.Edge == route[i])
            {
                if (stops.Dequeue().InLaneAt is { } along)
                {
                    yield return new PlannedHalt(metres + along, stop.Seconds, stop.Until ?? 0);
                }
            }
        }
    }
}
