using Stagecraft.Formats.Sumo.Roads;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>Where a vehicle means to go.</summary>
/// <param name="Route">Every edge that it drives along; none for a trip, which has yet to find its way.</param>
/// <param name="Stops">Where it halts, in order.</param>
internal sealed record SumoItinerary(ValueList<Edge> Route, ValueList<SumoStop> Stops)
{
    /// <summary>What a trip passes, in order. Of a district's several edges, it takes the fastest.</summary>
    public ValueList<ValueList<Edge>> Waypoints { get; init; } = [];

    public bool IsTrip => Route.Count == 0;
}

/// <summary>A planned stop, such as that of a bus.</summary>
internal readonly record struct SumoStop(Edge Edge, double Seconds)
{
    /// <summary>Metres along the edge; null if the vehicle parks beside the road.</summary>
    public double? InLaneAt { get; init; }

    /// <summary>Seconds after the vehicle was due to set off, before which it does not go on.</summary>
    public double? Until { get; init; }

    public SumoStop Later(double seconds) => this with { Until = Until + seconds };
}

/// <summary>Vehicles of one type that take one route.</summary>
/// <param name="Route">Every edge that they drive along.</param>
/// <param name="Stops">Where they halt, in order.</param>
/// <param name="Type">What they are.</param>
/// <param name="PerHour">How many set off in an hour.</param>
/// <param name="Pattern">How many set off in each slice of the period.</param>
internal sealed record Journey(
    IReadOnlyList<Edge> Route, ValueList<SumoStop> Stops, SumoVehicleType Type, double PerHour, double[] Pattern)
{
    /// <summary>What the input asked for.</summary>
    public required SumoItinerary Itinerary { get; init; }
}
