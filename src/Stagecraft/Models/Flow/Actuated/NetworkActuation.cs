using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>Gives the greens that each controller of a network really shows. Threads share it.</summary>
internal sealed class NetworkActuation(FlowNetwork network)
{
    /// <summary>Estimates kept in all, at about a kilobyte each, and the fewest and most for one controller.</summary>
    private const int Kept = 16_384, FewestKept = 8, MostKept = 2048;

    /// <summary>For each controller, whether it is actuated under any timing. Stages are so only by theirs.</summary>
    private readonly bool[] hasActuatedPhases =
        [.. network.Index.Network.Controllers.Select(ControllerKind.HasActuatedPhases)];

    private readonly MeanGreensCache?[] caches = new MeanGreensCache?[network.ControllerCount];

    /// <summary>A timing's <see cref="MeanGreens"/> at a controller, or its own if traffic changes none.</summary>
    public CompactGreens GreensOf(int controller, CompactGreens timing) =>
        CacheFor(controller, timing)?.GreensOf(timing) ?? timing;

    /// <summary>The same for each controller, in the network's order.</summary>
    public CompactGreens[] GreensOf(CompactGreens[] timings) =>
        [.. timings.Select((timing, controller) => GreensOf(controller, timing))];

    /// <summary>PCU a second that an actuated controller could not serve if every phase ran its full split.</summary>
    public double OverloadInFull(int controller, CompactGreens timing) =>
        CacheFor(controller, timing)?.AtNoOffset(timing)?.OverloadInFull ?? 0;

    /// <summary>An entry for each group of each controller at which traffic changes a green.</summary>
    public IEnumerable<ActuatedGreen> Describe(CompactGreens[] timings) =>
        timings.SelectMany((timing, controller) => CacheFor(controller, timing)?.Controller.Describe(timing) ?? []);

    private MeanGreensCache? CacheFor(int controller, CompactGreens timing) =>
        hasActuatedPhases[controller] || timing.Actuated is not null
            ? caches[controller] ??= NewCache(controller)
            : null;

    private MeanGreensCache NewCache(int controller)
    {
        var rules = new SignalRules(network.Index, network.Index.Network.Controllers[controller]);
        var size = Math.Clamp(Kept / caches.Length, FewestKept, MostKept);
        return new MeanGreensCache(new ActuatedController(network, controller, rules), size);
    }
}
