namespace Stagecraft.Vehicles.Streets;

/// <summary>A type of vehicle with its driver, in metres and seconds.</summary>
internal sealed record VehicleKind
{
    public double Length { get; init; } = 5;

    /// <summary>To the vehicle ahead, in a standing queue.</summary>
    public double MinGap { get; init; } = 2.5;

    public double TopSpeed { get; init; } = 50;

    public double Acceleration { get; init; } = 2.6;

    /// <summary>The hardest braking that the driver plans for; above 0.</summary>
    public double Deceleration { get; init; } = 4.5;

    /// <summary>The time gap that the driver keeps.</summary>
    public double Tau { get; init; } = 1;

    /// <summary>The most of a second's acceleration that the driver forgoes at random, from 0 to 1.</summary>
    public double Dawdling { get; init; } = 0.5;

    /// <summary>The mean of the drivers' wanted speeds, as a multiple of the limit.</summary>
    public double SpeedFactor { get; init; } = 1;

    /// <summary>The standard deviation of that multiple.</summary>
    public double SpeedFactorDeviation { get; init; } = 0.1;

    /// <summary>How much its delay counts, beside that of a car.</summary>
    public double Weight { get; init; } = 1;
}
