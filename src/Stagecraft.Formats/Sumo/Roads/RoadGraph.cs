using Stagecraft.Demand;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>The streets of a <c>.net.xml</c>, signalled or not.</summary>
internal sealed class RoadGraph
{
    public bool LeftHand { get; set; }

    public RoutePenalties Penalties { get; set; }

    public OrderedDictionary<string, SumoJunction> Nodes { get; } = [];

    public OrderedDictionary<string, Edge> Edges { get; } = [];

    public Dictionary<string, Lane> Lanes { get; } = [];

    /// <summary>For a lane inside a node, by its id, the lanes that turners watch before they enter it.</summary>
    public Dictionary<string, string[]> WatchedFrom { get; } = [];

    public IEnumerable<Link> Links => Edges.Values.SelectMany(edge => edge.Links);

    /// <summary>The line of each street that is more than a footway.</summary>
    public IEnumerable<ValueList<Point>> StreetLines =>
        from edge in Edges.Values
        where edge.Kind == EdgeKind.Street && !edge.Lanes.TrueForAll(lane => lane.Permissions.IsSidewalk)
        select edge.Lanes[edge.Lanes.Count / 2].Shape;

    /// <summary>The streets that leave each node, by its id. Only for a graph that has been read in full.</summary>
    public ILookup<string?, Edge> StreetsFrom => field ??= Edges.Values.ToLookup(edge => edge.From);

    /// <summary>Likewise those that reach it.</summary>
    public ILookup<string?, Edge> StreetsTo => field ??= Edges.Values.ToLookup(edge => edge.To);

    /// <summary>Finds the fastest ways through empty streets for one kind of vehicle, as duarouter does.</summary>
    public RouteFinder<Edge> RouteFinderFor(RoutingProfile driving) =>
        new(Edges.Values, edge => edge.TravelTime(driving), edge => edge.IsStreet ? TurnsFrom(edge, driving) : []);

    private IEnumerable<(Edge, double)> TurnsFrom(Edge edge, RoutingProfile driving) =>
        from link in edge.Links
        where link.To.Edge.IsStreet && link.Allows(driving.Class)
        group link by link.To.Edge into turn
        select (turn.Key, turn.Min(link => link.TravelTime(driving) + Penalties.Of(link)));
}
