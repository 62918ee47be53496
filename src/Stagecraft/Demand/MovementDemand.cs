namespace Stagecraft.Demand;

/// <summary>The traffic of one movement in one period.</summary>
/// <param name="Movement">The movement's id.</param>
/// <param name="Flow">PCU an hour; 0 or more.</param>
public sealed record MovementDemand(string Movement, double Flow)
{
    /// <inheritdoc cref="Networks.Movement.Occupancy"/>
    public double Occupancy { get; init; } = 1;
}
