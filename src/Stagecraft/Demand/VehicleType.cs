namespace Stagecraft.Demand;

/// <summary>A type of vehicle with its driver. The defaults are those of a car.</summary>
public sealed record VehicleType
{
    /// <summary>The name by which lanes are opened or closed to it. If null, it may use every lane.</summary>
    public string? Class { get; init; } = "passenger";

    /// <summary>Metres; above 0.</summary>
    public double Length { get; init; } = 5;

    /// <summary>Metres to the vehicle ahead, in a standing queue; 0 or more.</summary>
    public double MinGap { get; init; } = 2.5;

    /// <summary>Metres a second; above 0.</summary>
    public double TopSpeed { get; init; } = 50;

    /// <summary>Metres a second squared; above 0.</summary>
    public double Acceleration { get; init; } = 2.6;

    /// <summary>The hardest braking that the driver plans for, in metres a second squared; 0.5 or more.</summary>
    public double Deceleration { get; init; } = 4.5;

    /// <summary>Seconds of gap that the driver keeps to the vehicle ahead; above 0.</summary>
    public double TimeGap { get; init; } = 1;

    /// <summary>The most of a second's acceleration that the driver forgoes at random, from 0 to 1.</summary>
    public double Dawdling { get; init; } = 0.5;

    /// <summary>The mean of the drivers' wanted speeds, as a multiple of the limit. Each is kept to 0.2 to 2.</summary>
    public double SpeedFactor { get; init; } = 1;

    /// <summary>The standard deviation of that multiple.</summary>
    public double SpeedFactorDeviation { get; init; } = 0.1;

    /// <summary>How much its delay counts in a search: its people, or else its PCU; 0 or more.</summary>
    public double Weight { get; init; } = 1;
}
