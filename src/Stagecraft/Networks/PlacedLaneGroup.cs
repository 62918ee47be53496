namespace Stagecraft.Networks;

/// <summary>A lane group with the approach and junction that hold it.</summary>
/// <param name="LaneGroup">The lane group.</param>
/// <param name="Approach">The approach that it is part of.</param>
/// <param name="Junction">The junction at which that approach ends.</param>
public sealed record PlacedLaneGroup(LaneGroup LaneGroup, Approach Approach, Junction Junction)
{
    /// <summary>Its movements, each with this as its place.</summary>
    public IEnumerable<PlacedMovement> Movements =>
        LaneGroup.Movements.Select(movement => new PlacedMovement(movement, this));

    /// <summary>Every lane group of a network, in order. The network need not be sound.</summary>
    public static IEnumerable<PlacedLaneGroup> AllIn(Network network) =>
        from junction in network.Junctions
        from approach in junction.Approaches
        from laneGroup in approach.LaneGroups
        select new PlacedLaneGroup(laneGroup, approach, junction);
}
