namespace Stagecraft.Networks;

/// <summary>A movement with the lane group that holds it.</summary>
/// <param name="Movement">The movement.</param>
/// <param name="Place">Its lane group, approach and junction.</param>
public sealed record PlacedMovement(Movement Movement, PlacedLaneGroup Place)
{
    /// <summary>The id of its junction's controller; null if the junction has no signals.</summary>
    internal string? Controller => Place.Junction.Controller;

    /// <summary>Every movement of a network, in order. The network need not be sound.</summary>
    public static IEnumerable<PlacedMovement> AllIn(Network network) =>
        PlacedLaneGroup.AllIn(network).SelectMany(place => place.Movements);
}
