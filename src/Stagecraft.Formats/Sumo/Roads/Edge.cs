namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>One direction of a street between two nodes, or a way across a node.</summary>
internal sealed class Edge(string id, int number, EdgeKind kind, string? name)
{
    public string Id => id;

    /// <summary>Its place in <see cref="RoadGraph.Edges"/>.</summary>
    public int Number => number;

    public EdgeKind Kind => kind;

    public bool IsStreet => kind == EdgeKind.Street;

    public string? Name => name;

    /// <summary>The id of the node at which a street starts.</summary>
    public string? From { get; init; }

    /// <summary>The id of the node at which a street ends.</summary>
    public string? To { get; init; }

    /// <summary>One or more, from the kerb outwards.</summary>
    public List<Lane> Lanes { get; } = [];

    /// <summary>The links into it from other streets.</summary>
    public List<Link> Entries { get; } = [];

    public IEnumerable<Link> Links => Lanes.SelectMany(lane => lane.Links);

    public double Length => Lanes[0].Length;

    public IEnumerable<Link> LinksTo(Edge next) => Links.Where(link => link.To.Edge == next);

    /// <summary>The lanes that a class may use. If a route takes it here all the same, any of them.</summary>
    public List<Lane> LanesFor(string vehicleClass) =>
        Lanes.FindAll(lane => lane.Permissions.Allow(vehicleClass)) is [_, ..] open ? open : Lanes;

    /// <summary>Seconds from end to end at free flow, in the fastest lane that the vehicle may use.</summary>
    public double TravelTime(RoutingProfile driving) => LanesFor(driving.Class).Min(lane => lane.TravelTime(driving));
}

internal enum EdgeKind
{
    Street,
    Internal,
    Crossing,
    WalkingArea,
}
