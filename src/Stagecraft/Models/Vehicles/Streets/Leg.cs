namespace Stagecraft.Vehicles.Streets;

/// <summary>
/// A track as part of one route: where it leads, and whether a lane beside it serves that route better.
/// </summary>
internal sealed class Leg(Track track)
{
    public Track Track => track;

    /// <summary>What follows; null at the route's end, and in a lane that has to be left.</summary>
    public Leg? Next { get; init; }

    public bool EndsRoute { get; init; }

    /// <summary>The lane beside it, towards the kerb.</summary>
    public Leg? Inner { get; set; }

    /// <summary>The lane beside it, away from the kerb.</summary>
    public Leg? Outer { get; set; }

    /// <summary>Metres of the route that can be driven from its start without a change of lane.</summary>
    public double Reach { get; init; }

    /// <summary>Whether the lane goes on to another street after that, and does not just end.</summary>
    public bool TurnsOff { get; init; }

    /// <summary>How many lanes further out the nearest with the longest reach is; negative if further in.</summary>
    public int Shift { get; set; }
}
