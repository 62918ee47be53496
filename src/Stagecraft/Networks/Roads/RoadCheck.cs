using Stagecraft.Networks;

namespace Stagecraft.Roads;

/// <summary>Says whether a road network holds together, and fits the movements of its network.</summary>
internal sealed class RoadCheck
{
    private readonly List<Fault> faults = [];
    private readonly HashSet<string> roadIds = [];
    private readonly HashSet<string> connectionIds = [];
    private readonly Dictionary<string, Road> roadsById = [];

    public static List<Fault> Faults(RoadNetwork roads)
    {
        var check = new RoadCheck();
        foreach (var road in roads.Roads)
        {
            check.Inspect(road);
        }

        foreach (var node in roads.Nodes)
        {
            check.Inspect(node);
        }

        check.InspectSignals(roads);
        return check.faults;
    }

    private void Inspect(Road road)
    {
        var collector = new FaultCollector(faults, road, $"Road '{road.Id}'");
        collector.Unique(road.Id, roadIds);
        roadsById[road.Id] = road;
        if (road.Lanes.Count == 0)
        {
            collector.Fail(nameof(road.Lanes), "has no lane.", "Give it one or more.");
        }

        foreach (var lane in road.Lanes)
        {
            collector.At(lane).Positive(nameof(lane.Length), lane.Length, "metres");
            collector.At(lane).Positive(nameof(lane.SpeedLimit), lane.SpeedLimit, "metres a second");
        }
    }

    private void Inspect(RoadNode node)
    {
        HashSet<string> atNode = [.. node.Connections.Select(connection => connection.Id)];
        foreach (var connection in node.Connections)
        {
            var collector = new FaultCollector(faults, connection, $"Connection '{connection.Id}'");
            collector.Unique(connection.Id, connectionIds);
            collector.NotNegative(nameof(connection.RoutePenalty), connection.RoutePenalty, "seconds");
            RequireLanes(collector, nameof(connection.From), [connection.From]);
            RequireLanes(collector, nameof(connection.To), [connection.To]);
            RequireLanes(collector, nameof(connection.Via), connection.Via);
            RequireLanes(collector, nameof(connection.WatchedLanes), connection.WatchedLanes);
            RequireAtNode(collector, nameof(connection.GivesWayTo), connection.GivesWayTo, atNode);
            RequireAtNode(collector, nameof(connection.ConflictsWith), connection.ConflictsWith, atNode);
        }
    }

    private void RequireLanes(FaultCollector collector, string property, ValueList<LaneId> named)
    {
        foreach (var (road, index) in named)
        {
            if (collector.Names(property, "road", road, roadIds) && (index < 0 || index >= roadsById[road].Lanes.Count))
            {
                collector.Fail(
                    property, $"names lane {index} of road '{road}', which has no such lane.", "Count from 0.");
            }
        }
    }

    private static void RequireAtNode(
        FaultCollector collector, string property, ValueList<string> named, HashSet<string> atNode)
    {
        foreach (var id in named.Where(id => !atNode.Contains(id)))
        {
            collector.Fail(property, $"names '{id}', which is no connection of its node.", "Correct the id.");
        }
    }

    private void InspectSignals(RoadNetwork roads)
    {
        HashSet<string> signalled =
        [
            .. from placed in PlacedMovement.AllIn(roads.Network)
               where placed.Movement.Signals.Count > 0
               select placed.Movement.Id,
        ];
        var listed = roads.Signals.Select(signal => signal.Movement).ToList();
        var connections = roads.Signals.SelectMany(signal => signal.Connections);
        var collector = new FaultCollector(faults, roads, "The road network");
        collector.NamesEach(nameof(roads.Signals), "signalled movement", listed, signalled);
        collector.NamesEach(nameof(roads.Signals), "connection", connections, connectionIds);
        foreach (var id in signalled.Except(listed))
        {
            collector.Fail(nameof(roads.Signals), $"lacks the signalled movement '{id}'.", "List its connections.");
        }
    }
}
