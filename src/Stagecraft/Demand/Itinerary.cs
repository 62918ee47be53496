namespace Stagecraft.Demand;

/// <summary>Where a vehicle goes: along a given route, or by one of its own choice through some waypoints.</summary>
public sealed record Itinerary
{
    /// <summary>
    /// The ids of all roads that it drives along, without those inside nodes. With waypoints this is only its choice
    /// when the roads are empty, and is found if it is left out.
    /// </summary>
    public ValueList<string> Route { get; init; } = [];

    /// <summary>
    /// What it must pass, from its origin to its destination, each as the ids of roads of which any one will do. As it
    /// sets off, it takes the route that has lately been fastest. If empty, it keeps to <see cref="Route"/>.
    /// </summary>
    public ValueList<ValueList<string>> Waypoints { get; init; } = [];

    /// <summary>Where it halts, in order. A stop that is not on its route ends the list.</summary>
    public ValueList<PlannedStop> Stops { get; init; } = [];

    internal bool ChoosesRoute => Waypoints.Count > 0;
}
