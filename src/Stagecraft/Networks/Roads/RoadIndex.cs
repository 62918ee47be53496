namespace Stagecraft.Roads;

/// <summary>Finds the roads, lanes and connections of a sound road network by id.</summary>
internal sealed class RoadIndex
{
    private readonly Dictionary<string, Road> roads;
    private readonly ILookup<string, LaneConnection> leavingRoad;
    private readonly Dictionary<string, RoadNode> nodeOfConnection = [];
    private readonly HashSet<string> signalledConnections;

    public RoadIndex(RoadNetwork network)
    {
        Roads = network.Roads;
        roads = Roads.ToDictionary(road => road.Id);
        leavingRoad = network.Nodes.SelectMany(node => node.Connections)
            .OrderBy(connection => connection.From.Index).ToLookup(connection => connection.From.Road);
        signalledConnections = [.. network.Signals.SelectMany(movement => movement.Connections)];
        foreach (var node in network.Nodes)
        {
            foreach (var connection in node.Connections)
            {
                nodeOfConnection[connection.Id] = node;
            }
        }
    }

    public ValueList<Road> Roads { get; }

    public Road this[string road] => roads[road];

    public RoadLane this[LaneId lane] => roads[lane.Road].Lanes[lane.Index];

    public bool HasRoad(string id) => roads.ContainsKey(id);

    public RoadNode NodeOf(LaneConnection connection) => nodeOfConnection[connection.Id];

    public bool LeadsOn(LaneId lane) => ConnectionsFrom(lane.Road).Any(each => each.From.Index == lane.Index);

    /// <summary>Lane by lane, from the kerb outwards.</summary>
    public IEnumerable<LaneConnection> ConnectionsFrom(string road) => leavingRoad[road];

    /// <summary>Likewise.</summary>
    public IEnumerable<LaneConnection> ConnectionsBetween(string from, string to) =>
        ConnectionsFrom(from).Where(connection => connection.To.Road == to);

    public bool EndsAtSignal(Road road) =>
        ConnectionsFrom(road.Id).Any(each => each.HasUntimedSignal || signalledConnections.Contains(each.Id));

    public bool Allows(LaneConnection connection, string? vehicleClass) =>
        this[connection.From].Allows(vehicleClass)
        && this[connection.To].Allows(vehicleClass)
        && (connection.Via.Count == 0 || this[connection.Via[0]].Allows(vehicleClass));
}
