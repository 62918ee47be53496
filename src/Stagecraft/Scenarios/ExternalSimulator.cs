using Stagecraft.Demand;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Roads;

namespace Stagecraft.Scenarios;

/// <summary>A simulator outside the engine, in which a search can refine its plan.</summary>
/// <param name="Network">
/// What it simulates. It is refused for a network with other streets or demand, with other ids of movements,
/// controllers or signal groups, or in which a controller that is locked here is free.
/// </param>
/// <param name="Run">Runs it once.</param>
public sealed record ExternalSimulator(Network Network, Simulate Run)
{
    /// <summary>The lanes that it simulates, if known. It is refused for a scenario with others.</summary>
    public RoadNetwork? Roads { get; init; }

    /// <summary>Likewise its vehicles.</summary>
    public VehicleTrips? Vehicles { get; init; }

    /// <summary>The first difference that it could not show, as a clause; null if there is none.</summary>
    internal string? DifferenceFrom(Network network) =>
        NetworkDifference.InStreets(Network, network)
        ?? NetworkDifference.InDemand(Network, network)
        ?? NetworkDifference.InControl(Network, network);

    /// <inheritdoc cref="DifferenceFrom(Network)"/>
    internal string? DifferenceFrom(Scenario scenario) =>
        DifferenceFrom(scenario.Network)
        ?? (Differ(Roads, scenario.Roads) ? "the lanes have changed" : null)
        ?? (Differ(Vehicles, scenario.Vehicles) ? "the vehicle trips have changed" : null);

    private static bool Differ(object? own, object? other) =>
        own is not null && other is not null && !own.Equals(other);
}
