using Stagecraft.Networks;

namespace Stagecraft.Scenarios;

/// <summary>A simulator outside the engine, in which a search can refine its plan.</summary>
/// <param name="Network">
/// What it simulates. It is refused for a network with other streets or demand, with other ids of movements,
/// controllers or signal groups, or in which a controller that is locked here is free.
/// </param>
/// <param name="Run">Runs it once.</param>
public sealed record ExternalSimulator(Network Network, Simulate Run)
{
    /// <summary>The first difference that it could not show, as a clause; null if there is none.</summary>
    internal string? DifferenceFrom(Network network) =>
        NetworkDifference.InStreets(Network, network)
        ?? NetworkDifference.InDemand(Network, network)
        ?? NetworkDifference.InControl(Network, network);
}
