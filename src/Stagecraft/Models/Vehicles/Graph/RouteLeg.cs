namespace Stagecraft.Vehicles.Graph;

/// <summary>
/// A track as part of one route: where it leads, and whether a lane beside it serves that route better.
/// </summary>
internal sealed class RouteLeg(Track track)
{
    public Track Track => track;

    /// <summary>What follows; null at the route's end, and in a lane that has to be left.</summary>
    public RouteLeg? Next { get; init; }

    public bool EndsRoute { get; init; }

    /// <summary>The lane beside it, towards the kerb.</summary>
    public RouteLeg? Inner { get; set; }

    /// <summary>The lane beside it, away from the kerb.</summary>
    public RouteLeg? Outer { get; set; }

    /// <summary>Metres of the route that can be driven from its start without a change of lane.</summary>
    public double UsableLength { get; init; }

    /// <summary>Whether the lane goes on to another street after that, and does not just end.</summary>
    public bool TurnsOff { get; init; }

    /// <summary>Lanes outwards to the nearest one with the greatest usable length; negative for inwards.</summary>
    public int BestLaneOffset { get; set; }

    /// <summary>The lane beside it on the way to that one; null if it is the best itself.</summary>
    public RouteLeg? TowardsBestLane => BestLaneOffset > 0 ? Outer : BestLaneOffset < 0 ? Inner : null;
}
