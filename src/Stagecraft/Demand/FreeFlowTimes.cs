using Stagecraft.Roads;

namespace Stagecraft.Demand;

/// <summary>How long empty roads take for vehicles of one class and top speed, as drivers reckon a route.</summary>
internal sealed class FreeFlowTimes(RoadIndex roads, string? vehicleClass, double topSpeed)
{
    /// <summary>Seconds from the end of one road to the end of the next, for the pairs asked for so far.</summary>
    private readonly Dictionary<(string From, string To), double> steps = [];

    public string? Class => vehicleClass;

    public bool AreFor(VehicleType type) => type.Class == vehicleClass && type.TopSpeed == topSpeed;

    public RouteFinder<string> NewRouteFinder() => new(roads.Roads.Select(road => road.Id), Along, TurnsFrom);

    /// <summary>Seconds along a route, from the end of its first road.</summary>
    public double Along(ValueList<string> route) => route.Zip(route.Skip(1), Step).Sum();

    private double Step(string from, string to) => steps.TryGetValue((from, to), out var seconds)
        ? seconds
        : steps[(from, to)] = Across(roads.ConnectionsBetween(from, to)) + Along(to);

    /// <summary>In the fastest lane that is open. If a route takes a closed road, in the fastest of all.</summary>
    private double Along(string road)
    {
        var lanes = roads[road].Lanes;
        var isClosed = !lanes.Any(lane => lane.Allows(vehicleClass));
        return lanes.Where(lane => isClosed || lane.Allows(vehicleClass)).Min(lane => lane.TravelTime(topSpeed));
    }

    private double Across(IEnumerable<LaneConnection> connections) => connections
        .Min(connection => connection.Via.Sum(lane => roads[lane].TravelTime(topSpeed)) + connection.RoutePenalty);

    private IEnumerable<(string Road, double Seconds)> TurnsFrom(string road) => !IsStreet(road) ? [] :
        from connection in roads.ConnectionsFrom(road)
        where IsStreet(connection.To.Road) && roads.Allows(connection, vehicleClass)
        group connection by connection.To.Road into turn
        select (turn.Key, Across(turn));

    private bool IsStreet(string road) => roads[road].Kind == RoadKind.Street;
}
