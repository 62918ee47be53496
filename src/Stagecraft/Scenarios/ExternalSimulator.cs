using Stagecraft.Networks;

namespace Stagecraft.Scenarios;

/// <summary>A simulator outside the engine, in which a search can refine its plan.</summary>
/// <param name="Network">The streets and demand that it simulates. It is refused for any that differ.</param>
/// <param name="Run">Runs it once.</param>
public sealed record ExternalSimulator(Network Network, Simulate Run)
{
    internal string? DifferenceFrom(Network network) =>
        network with { Controllers = Network.Controllers } == Network ? null : "the network has changed";
}
