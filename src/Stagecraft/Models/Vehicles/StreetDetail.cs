using Stagecraft.Networks;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles;

/// <summary>What an input knows beyond its network: how to simulate it, vehicle by vehicle.</summary>
/// <param name="network">The network that was read from the same input.</param>
/// <param name="build">Builds the model for our own simulation, on first use; null if there can be none.</param>
internal sealed class StreetDetail(Network network, Func<StreetModel>? build)
{
    /// <summary>Seconds of driving on empty streets, beyond which even a few runs would outlast the search.</summary>
    public const double MostSeconds = 3e6;

    private readonly Lazy<StreetModel>? model = build is null ? null : new(build);

    /// <summary>False for any other network, since the simulators would not show what was changed.</summary>
    public bool Describes(Network asked) => ReferenceEquals(asked, network);

    /// <summary>The same detail for a copy of its network that differs in nothing which is simulated.</summary>
    public StreetDetail For(Network original, Network copy) =>
        Describes(original) ? new(copy, model is null ? null : () => model.Value) : this;

    /// <summary>Builds the model now, so that the first run need not wait for it.</summary>
    public void Prepare() => _ = model?.Value;

    public Simulate? OwnSimulator(Network asked) => Describes(asked) && model is not null
        ? (timing, seed, cancellation) => Simulation.Run(model.Value, timing, seed, cancellation)
        : null;
}
