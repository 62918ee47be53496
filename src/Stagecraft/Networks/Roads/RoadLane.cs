using Stagecraft.Networks;

namespace Stagecraft.Roads;

/// <summary>One lane of a road.</summary>
/// <param name="Length">Metres; above 0.</param>
/// <param name="SpeedLimit">Metres a second; above 0.</param>
public sealed record RoadLane(double Length, double SpeedLimit)
{
    /// <summary>Its centre line; empty if unknown. Inside a node, it tells where paths part and cross.</summary>
    public ValueList<Point> Shape { get; init; } = [];

    /// <summary>The only classes of vehicle that may use it, such as <c>bus</c>. If null, any class may.</summary>
    public ValueList<string>? OnlyFor { get; init; }

    /// <summary>Classes of vehicle that may not use it.</summary>
    public ValueList<string> ClosedTo { get; init; } = [];

    /// <summary>A vehicle without a class may use every lane.</summary>
    internal bool Allows(string? vehicleClass) =>
        vehicleClass is null || (OnlyFor?.Contains(vehicleClass) != false && !ClosedTo.Contains(vehicleClass));

    /// <summary>Seconds from end to end when it is empty.</summary>
    internal double TravelTime(double topSpeed) => Length / Math.Min(SpeedLimit, topSpeed);
}
