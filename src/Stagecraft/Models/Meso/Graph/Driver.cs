using Stagecraft.Demand;

namespace Stagecraft.Meso.Graph;

/// <summary>A type of vehicle, with the mean effect of its dawdling in place of chance.</summary>
internal sealed class Driver(VehicleType type)
{
    public static Driver OfCar { get; } = new(new VehicleType());

    public VehicleType Type { get; } = type;

    /// <summary>Metres that it takes up of a standing queue.</summary>
    public double Space { get; } = type.Length + type.MinGap;

    /// <summary>Metres a second squared.</summary>
    public double Acceleration { get; } = type.Acceleration * (1 - type.Dawdling / 2);

    /// <summary>Metres a second by which it stays under the speed that it wants.</summary>
    public double SpeedShortfall { get; } = type.Dawdling * type.Acceleration / 2;

    /// <summary>Seconds by which it follows the vehicle ahead, beyond the time to cover its own space.</summary>
    /// <remarks>What dawdling adds is fitted to queues in SUMO.</remarks>
    public double TimeGap { get; } = type.TimeGap + (0.3 + 0.6 * type.Dawdling) * type.Dawdling;
}
