namespace Stagecraft.Roads;

/// <summary>The way across a node from the end of one lane to the start of another.</summary>
/// <param name="Id">Unique among the connections of all nodes.</param>
/// <param name="From">The lane that it leaves.</param>
/// <param name="To">The lane that it enters.</param>
public sealed record LaneConnection(string Id, LaneId From, LaneId To)
{
    /// <summary>
    /// The lanes inside the node that it follows. With two, those who give way wait at the end of the first. With none,
    /// the node has no width.
    /// </summary>
    public ValueList<LaneId> Via { get; init; } = [];

    /// <summary>Its rank, where it has no signal.</summary>
    public RightOfWay RightOfWay { get; init; }

    /// <summary>Ids of the connections that it gives way to, whenever its rank or its signal says so.</summary>
    public ValueList<string> GivesWayTo { get; init; } = [];

    /// <summary>Ids of the connections that it crosses or merges with, whichever of the two has priority.</summary>
    public ValueList<string> ConflictsWith { get; init; } = [];

    /// <summary>
    /// The lanes that drivers watch while they wait inside the node. They give way to each connection that has both the
    /// lane it leaves and its first lane inside among these. If empty, they go by <see cref="GivesWayTo"/>.
    /// </summary>
    public ValueList<LaneId> WatchedLanes { get; init; } = [];

    /// <summary>Whether drivers stay out of the node until there is room beyond it.</summary>
    public bool KeepsClear { get; init; }

    /// <summary>Seconds that drivers add to its travel time when they choose a route.</summary>
    public double RoutePenalty { get; init; }

    /// <summary>
    /// Whether it has a signal that is not among the network's, such as a railway's. Drivers consider ways round it, as
    /// they do round any signal, but it stops nobody.
    /// </summary>
    public bool HasUntimedSignal { get; init; }
}
