namespace Stagecraft.Meso.Graph;

/// <summary>One stretch of a vehicle's way, with the lanes among which it chooses as it enters.</summary>
/// <remarks>A leg with no lanes is a place where traffic divides by its turning shares.</remarks>
internal sealed class Leg
{
    public LaneOption[] Options { get; set; } = [];

    /// <summary>The legs that traffic divides among. The shares add up to at most 1, and the rest leaves.</summary>
    public (Leg Leg, double Share)[] Branches { get; set; } = [];
}

/// <summary>A lane that serves a leg.</summary>
/// <param name="Connector">The way out of that lane.</param>
/// <param name="Next">What follows; null at the end of the trip.</param>
/// <param name="Penalty">Metres by which its queue must be shorter than another lane's for a driver to take it.</param>
internal sealed record LaneOption(Connector Connector, Leg? Next, double Penalty = 0)
{
    public Lane Lane { get; } = Connector.From;

    /// <summary>Seconds that those behind a driver lose if it changes into this lane while that is in use.</summary>
    public double MergeTime { get; init; }
}
