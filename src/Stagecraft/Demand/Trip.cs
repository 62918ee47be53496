namespace Stagecraft.Demand;

/// <summary>A type of vehicle with somewhere to go.</summary>
/// <param name="Type">The vehicle and its driver.</param>
/// <param name="Itinerary">Where it goes.</param>
public sealed record Trip(VehicleType Type, Itinerary Itinerary)
{
    /// <summary>
    /// The mean number that set off at each departure of its flow; 0 or more. Where a flow's shares add up to less than
    /// 1, some departures are left out. Where they add up to more, several vehicles set off together.
    /// </summary>
    public double Share { get; init; } = 1;

    /// <summary>
    /// The lane that it starts in, from 0 at the kerb, or the next one that it may use. If null, the emptiest that
    /// suits its route.
    /// </summary>
    public int? StartLane { get; init; }

    /// <summary>Metres a second at which it starts, as far as that is safe and allowed; 0 or more.</summary>
    public double StartSpeed { get; init; } = double.PositiveInfinity;
}
