using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>Gives the greens that each controller of a network really shows. Threads share it.</summary>
internal sealed class NetworkActuation
{
    /// <summary>Estimates that are kept in all, at about a kilobyte each, and the fewest and most for a controller.</summary>
    private const int Kept = 16_384, FewestKept = 8, MostKept = 2048;

    /// <summary>For each controller; null if it is pretimed.</summary>
    private readonly MeanGreensCache?[] controllers;

    public NetworkActuation(FlowNetwork network)
    {
        var all = network.Index.Network.Controllers;
        var count = all.Count(controller => controller.Control != ControlType.Pretimed);
        var size = Math.Clamp(Kept / Math.Max(1, count), FewestKept, MostKept);
        controllers = [.. all.Select((controller, place) => controller.Control == ControlType.Pretimed ? null : Of(place))];
        IsUsed = count > 0;

        MeanGreensCache Of(int place) =>
            new(new ActuatedController(network, place, new SignalRules(network.Index, all[place])), size);
    }

    /// <summary>Whether any controller is not pretimed.</summary>
    public bool IsUsed { get; }

    /// <summary>A timing's <see cref="MeanGreens"/> at a controller, or its own if traffic changes none.</summary>
    public CompactGreens GreensOf(int controller, CompactGreens timing) =>
        controllers[controller]?.GreensOf(timing) ?? timing;

    /// <summary>The same for each controller, in the network's order.</summary>
    public CompactGreens[] GreensOf(CompactGreens[] timings) =>
        [.. timings.Select((timing, controller) => GreensOf(controller, timing))];

    /// <summary>PCU a second that an actuated controller could not serve if every phase ran its full split.</summary>
    public double OverloadInFull(int controller, CompactGreens timing) =>
        controllers[controller]?.AtNoOffset(timing)?.OverloadInFull ?? 0;

    /// <summary>An entry for each group of each controller at which traffic changes a green.</summary>
    public IEnumerable<ActuatedGreen> Describe(CompactGreens[] timings) =>
        controllers.Zip(timings).SelectMany(each => each.First?.Controller.Describe(each.Second) ?? []);
}
