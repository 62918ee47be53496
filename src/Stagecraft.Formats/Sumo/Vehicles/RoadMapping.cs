using System.Globalization;
using Stagecraft.Formats.Sumo.Mapping;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Networks;
using Stagecraft.Roads;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Describes SUMO's edges, lanes and connections in the engine's terms.</summary>
internal sealed class RoadMapping
{
    private readonly RoadGraph roads;
    private readonly List<MappedController> controllers;

    /// <summary>SUMO's connections have no ids, so they are numbered in the order of their edges.</summary>
    private readonly Dictionary<Link, string> ids = [];

    private readonly HashSet<Link> timed;

    private RoadMapping(RoadGraph roads, List<MappedController> controllers)
    {
        (this.roads, this.controllers) = (roads, controllers);
        timed = [.. controllers.SelectMany(controller => controller.SignalledSets).SelectMany(set => set.Links)];
        foreach (var link in roads.Links)
        {
            ids[link] = ids.Count.ToString(CultureInfo.InvariantCulture);
        }
    }

    /// <summary>The roads of a network, to be listed on first use.</summary>
    public static RoadNetwork For(Network network, RoadGraph roads, List<MappedController> controllers)
    {
        var mapping = new Lazy<RoadMapping>(() => new RoadMapping(roads, controllers));
        return new RoadNetwork(
            network,
            new Lazy<ValueList<Road>>(() => [.. roads.Edges.Values.Select(RoadOf)]),
            new Lazy<ValueList<RoadNode>>(() => mapping.Value.Nodes()),
            new Lazy<ValueList<SignalledMovement>>(() => mapping.Value.Signals()));
    }

    private static Road RoadOf(Edge edge) => new(edge.Id, [.. edge.Lanes.Select(LaneOf)])
    {
        Kind = edge.Kind switch
        {
            EdgeKind.Street => RoadKind.Street,
            EdgeKind.Internal => RoadKind.InsideNode,
            _ => RoadKind.Footway,
        },
    };

    private static RoadLane LaneOf(Lane lane) => new(lane.Length, lane.Speed)
    {
        Shape = lane.Shape,
        OnlyFor = lane.Permissions.OnlyFor,
        ClosedTo = lane.Permissions.ClosedTo,
    };

    private static LaneId IdOf(Lane lane) => new(lane.Edge.Id, lane.Edge.Lanes.IndexOf(lane));

    /// <summary>A link that no junction's rules cover meets no other, and so is a node of its own.</summary>
    private ValueList<RoadNode> Nodes() =>
    [
        .. roads.Nodes.Values.Select(node => new RoadNode([.. node.Links.Select(ConnectionOf)])),
        .. roads.Links.Where(link => link.Rule is null).Select(link => new RoadNode([ConnectionOf(link)])),
    ];

    private LaneConnection ConnectionOf(Link link)
    {
        var foes = link.Rule?.Node.Links.FindAll(link.IsFoeOf) ?? [];
        return new LaneConnection(ids[link], IdOf(link.From), IdOf(link.To))
        {
            Via = [.. link.InternalLanes.Select(IdOf)],
            RightOfWay = link.RightOfWay,
            GivesWayTo = IdsOf(foes.Where(link.YieldsTo)),
            ConflictsWith = IdsOf(foes),
            WatchedLanes = [.. WatchedFrom(link).Select(roads.Lanes.GetValueOrDefault).OfType<Lane>().Select(IdOf)],
            KeepsClear = link.KeepsClear && foes.Count > 0,
            RoutePenalty = roads.Penalties.Of(link),
            HasUntimedSignal = link.Signal is not null && !timed.Contains(link),
        };
    }

    private string[] WatchedFrom(Link link) =>
        link.InternalLanes is [_, .., var last] ? roads.WatchedFrom.GetValueOrDefault(last.Id, []) : [];

    private ValueList<SignalledMovement> Signals() =>
    [
        .. from controller in controllers
           from set in controller.SignalledSets
           select new SignalledMovement(set.Id, IdsOf(set.Links))
           {
               AlwaysGivesWay = set.Indices.Any(controller.RightOfWay.AlwaysYields),
           },
    ];

    private ValueList<string> IdsOf(IEnumerable<Link> links) => [.. links.Select(link => ids[link])];
}
