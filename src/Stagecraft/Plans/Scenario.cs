using Stagecraft.Networks;
using Stagecraft.Vehicles;

namespace Stagecraft.Plans;

/// <summary>A network with the timing that it runs today.</summary>
/// <param name="Network">Streets, signals and demand.</param>
/// <param name="Existing">Today's timing of those controllers that have one; it may hold none.</param>
public sealed record Scenario(Network Network, Timing Existing)
{
    /// <summary>Each lane and vehicle, where the input has them.</summary>
    internal StreetDetail? Detail { get; init; }

    /// <summary>The line of every street, where the input has more of them than the network holds.</summary>
    internal IReadOnlyList<Point[]> Backdrop { get; init; } = [];

    /// <summary>Whether the networks and the timings are equal.</summary>
    public bool Equals(Scenario? other) => other is not null && Network == other.Network && Existing == other.Existing;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Network, Existing);
}
