using Stagecraft.Demand;
using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Describes each vehicle and flow of a period in the engine's terms.</summary>
internal sealed class TripMapping(List<DemandRecord> records, List<Journey> journeys, Period period, double scale)
{
    private readonly Dictionary<SumoVehicleType, VehicleType> types = [];

    /// <summary>The trips, to be listed on first use; null if there are none, or too many to simulate.</summary>
    public VehicleTrips? For(Network network, SumoDefaults defaults)
    {
        var driving = period.Length / 3600 * journeys.Sum(journey =>
            journey.PerHour * journey.Route.Sum(edge => Math.Max(1, edge.Lanes[0].TravelTime(journey.Type.Driving))));
        var canBeSimulated = journeys.Count > 0 && period.Length + driving < Limits.SimulatedSeconds;
        return !canBeSimulated ? null : new VehicleTrips(network, new Lazy<ValueList<VehicleFlow>>(Flows))
        {
            Begin = period.Begin,
            End = period.End,
            StuckAfter = defaults.TimeToTeleport,
        };
    }

    private ValueList<VehicleFlow> Flows()
    {
        var routed = new Dictionary<(SumoItinerary, RoutingProfile), Itinerary>();
        foreach (var journey in journeys)
        {
            routed.TryAdd((journey.Itinerary, journey.Type.Driving), ItineraryOf(journey));
        }

        return
        [
            .. from record in records
               let times = record.Departures
               where period.CountOf(times) > 0
               select new VehicleFlow(times.First, times.Headway, times.Count, [.. TripsOf(record, routed)])
               {
                   AtRandom = times.AtRandom,
               },
        ];
    }

    /// <summary>Without those whose edges no open road connects.</summary>
    private IEnumerable<Trip> TripsOf(
        DemandRecord record, Dictionary<(SumoItinerary, RoutingProfile), Itinerary> routed) =>
        from way in record.Itineraries.Options
        from type in record.Types.Options
        let itinerary = routed.GetValueOrDefault((way.Item, type.Item.Driving))
        where itinerary is not null
        select new Trip(TypeOf(type.Item), itinerary)
        {
            Share = way.Share * type.Share * type.Item.Scale * scale,
            StartLane = record.Start.Lane,
            StartSpeed = record.Start.Speed,
        };

    private static Itinerary ItineraryOf(Journey journey) => new()
    {
        Route = IdsOf(journey.Route),
        Waypoints = [.. journey.Itinerary.Waypoints.Select(IdsOf)],
        Stops =
        [
            .. from stop in journey.Stops
               select new PlannedStop(stop.Edge.Id, stop.InLaneAt, stop.Seconds) { Until = stop.Until ?? 0 },
        ],
    };

    private static ValueList<string> IdsOf(IEnumerable<Edge> edges) => [.. edges.Select(edge => edge.Id)];

    private VehicleType TypeOf(SumoVehicleType type) =>
        types.TryGetValue(type, out var known) ? known : types[type] = Describe(type);

    private static VehicleType Describe(SumoVehicleType type) => new()
    {
        Class = type.Class == Permissions.Unrestricted ? null : type.Class,
        Length = type.Length,
        MinGap = type.MinGap,
        TopSpeed = type.TopSpeed,
        TimeGap = Math.Max(QueueDischarge.KraussTau(type), 0.5),
        Acceleration = type.Handling.Accel,
        Deceleration = Math.Max(type.Handling.Decel, 0.5),
        Dawdling = type.Handling.Dawdling,
        SpeedFactor = type.Handling.SpeedFactor,
        SpeedFactorDeviation = type.Handling.SpeedDev,
        Weight = type.People ?? QueueDischarge.PcuOf(type),
    };
}
