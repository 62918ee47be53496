using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Turns each vehicle and flow of a period into a source of the simulation.</summary>
internal sealed class SourceMapping(List<DemandRecord> records, List<Journey> journeys, Period period, double scale)
{
    private readonly Dictionary<VehicleType, VehicleKind> kinds = [];

    public Period Period => period;

    /// <summary>The least work of a run: the seconds of the period, and of all driving on empty streets.</summary>
    public double LeastWork { get; } = period.Length + period.Length / 3600 * journeys.Sum(journey =>
        journey.PerHour * journey.Route.Sum(edge => Math.Max(1, edge.Lanes[0].TravelTime(journey.Type.Driving))));

    public bool IsEmpty => journeys.Count == 0;

    public List<VehicleSource> Sources(RoadGraph roads, TrackMapping tracks)
    {
        var routes = new RouteMapping(journeys, roads, new LegMapping(tracks));
        var sources = new List<VehicleSource>();
        foreach (var record in records.Where(record => period.CountOf(record.Departures) > 0))
        {
            var trips = (
                from way in record.Itineraries.Options
                from type in record.Types.Options
                let trip = new Trip(KindOf(type.Item), routes.Of(way.Item, type.Item, record.Start), record.Start.Speed)
                where trip.Routes.Length > 0
                select (Trip: trip, Share: way.Share * type.Share * type.Item.Scale * scale)).ToArray();

            // Where demand is scaled up, SUMO sends copies of a vehicle at the same time.
            var copies = (int)Math.Ceiling(trips.Sum(option => option.Share) - 1e-9);
            var (first, headway, count, atRandom) = record.Departures;
            var each = Array.ConvertAll(trips, option => (option.Trip, option.Share / copies));
            sources.AddRange(Enumerable.Repeat(new VehicleSource(first, headway, count, atRandom, each), copies));
        }

        return sources;
    }

    private VehicleKind KindOf(VehicleType type) => kinds.TryGetValue(type, out var kind) ? kind : kinds[type] = new()
    {
        Length = type.Length,
        MinGap = type.MinGap,
        TopSpeed = type.TopSpeed,
        Tau = Math.Max(QueueDischarge.KraussTau(type), 0.5),
        Acceleration = type.Handling.Accel,
        Deceleration = Math.Max(type.Handling.Decel, 0.5),
        Dawdling = type.Handling.Dawdling,
        SpeedFactor = type.Handling.SpeedFactor,
        SpeedFactorDeviation = type.Handling.SpeedDev,
        Weight = type.People ?? QueueDischarge.PcuOf(type),
    };
}
