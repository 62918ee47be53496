namespace Stagecraft.Demand;

/// <summary>A stop such as that of a bus. It holds up its lane, and is no delay to the vehicle itself.</summary>
/// <param name="Road">The road's id.</param>
/// <param name="Position">Metres along the road. If null the vehicle leaves the lane, and no stop is simulated.</param>
/// <param name="Duration">Seconds that it lasts at least; 0 or more.</param>
public sealed record PlannedStop(string Road, double? Position, double Duration)
{
    /// <summary>Seconds after the vehicle was due to set off, before which it does not go on.</summary>
    public double Until { get; init; }
}
