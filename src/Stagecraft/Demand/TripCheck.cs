using Stagecraft.Networks;
using Stagecraft.Roads;

namespace Stagecraft.Demand;

/// <summary>Says whether vehicle trips are in range, and fit a sound road network.</summary>
internal static class TripCheck
{
    public static List<Fault> Faults(VehicleTrips vehicles, RoadIndex roads)
    {
        var whole = new FaultCollector([], vehicles, "The set of vehicle trips");
        whole.Finite(nameof(vehicles.Begin), vehicles.Begin);
        whole.NotNegative(nameof(vehicles.Growth), vehicles.Growth, "");
        if (!(vehicles.EndOfPeriod > vehicles.Begin))
        {
            whole.Fail(nameof(vehicles.End), "does not end after it begins.", "Give it a later end.");
        }

        if (!(vehicles.StuckAfter > 0))
        {
            whole.Positive(nameof(vehicles.StuckAfter), vehicles.StuckAfter, "seconds");
        }

        // Many flows share a type or an itinerary, and each is inspected once.
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        foreach (var (index, flow) in vehicles.Flows.Index())
        {
            var collector = new FaultCollector(whole.Faults, flow, $"The vehicle flow at index {index}");
            Inspect(flow, collector);
            foreach (var trip in flow.Trips)
            {
                if (seen.Add(trip.Type))
                {
                    Inspect(trip.Type, collector.At(trip.Type));
                }

                if (seen.Add(trip.Itinerary))
                {
                    Inspect(trip.Itinerary, roads, collector.At(trip.Itinerary));
                }
            }
        }

        return whole.Faults;
    }

    private static void Inspect(VehicleFlow flow, FaultCollector collector)
    {
        collector.Finite(nameof(flow.First), flow.First);
        collector.Positive(nameof(flow.Headway), flow.Headway, "seconds");
        collector.NotNegative(nameof(flow.Count), flow.Count, "");
        foreach (var trip in flow.Trips)
        {
            collector.At(trip).NotNegative(nameof(trip.Share), trip.Share, "");
            if (!double.IsPositiveInfinity(trip.StartSpeed))
            {
                collector.At(trip).NotNegative(nameof(trip.StartSpeed), trip.StartSpeed, "metres a second");
            }
        }
    }

    private static void Inspect(VehicleType type, FaultCollector collector)
    {
        collector.Positive(nameof(type.Length), type.Length, "metres");
        collector.NotNegative(nameof(type.MinGap), type.MinGap, "metres");
        collector.Positive(nameof(type.TopSpeed), type.TopSpeed, "metres a second");
        collector.Positive(nameof(type.Acceleration), type.Acceleration, "metres a second squared");
        collector.Positive(nameof(type.TimeGap), type.TimeGap, "seconds");
        collector.Within(nameof(type.Dawdling), type.Dawdling, 0, 1, "");
        collector.Finite(nameof(type.SpeedFactor), type.SpeedFactor);
        collector.Finite(nameof(type.SpeedFactorDeviation), type.SpeedFactorDeviation);
        collector.NotNegative(nameof(type.Weight), type.Weight, "");
        if (!(type.Deceleration >= 0.5))
        {
            collector.Fail(
                nameof(type.Deceleration),
                $"has deceleration {type.Deceleration}.",
                "It must be at least 0.5 metres a second squared.");
        }
    }

    private static void Inspect(Itinerary itinerary, RoadIndex roads, FaultCollector collector)
    {
        var route = itinerary.Route;
        var named = route.Concat(itinerary.Waypoints.SelectMany(waypoint => waypoint))
            .Concat(itinerary.Stops.Select(stop => stop.Road));
        if (named.FirstOrDefault(id => !roads.HasRoad(id)) is { } unknown)
        {
            collector.Fail(nameof(itinerary.Route), $"names an unknown road, '{unknown}'.", "Correct the id.");
            return;
        }

        if (route.Count == 0 && !itinerary.ChoosesRoute)
        {
            collector.Fail(nameof(itinerary.Route), "goes nowhere.", "Give it a route or waypoints.");
        }

        foreach (var (from, to) in route.Zip(route.Skip(1)))
        {
            if (!roads.ConnectionsBetween(from, to).Any())
            {
                collector.Fail(
                    nameof(itinerary.Route),
                    $"goes from road '{from}' to '{to}', which are not connected.",
                    "Add a connection, or the roads between.");
            }
        }

        foreach (var stop in itinerary.Stops)
        {
            collector.At(stop).NotNegative(nameof(stop.Position), stop.Position ?? 0, "metres");
            collector.At(stop).NotNegative(nameof(stop.Duration), stop.Duration, "seconds");
        }
    }
}
