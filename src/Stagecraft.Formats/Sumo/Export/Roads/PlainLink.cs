using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>The way from one lane to another. Lanes count from 0 at the kerb.</summary>
internal sealed record PlainLink(PlainEdge From, int FromLane, PlainEdge To, int ToLane)
{
    /// <summary>The movement that takes it; null along a street.</summary>
    public PlacedMovement? Movement { get; init; }
}
