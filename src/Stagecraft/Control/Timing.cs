using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>When each signal group has green. This is all that flow models and the safety check read.</summary>
/// <param name="Controllers">At most one entry for each controller.</param>
public sealed record Timing(ValueList<ControllerTiming> Controllers)
{
    /// <summary>The timing of no controller.</summary>
    public static Timing None { get; } = new([]);

    /// <summary>The timing that the plans give. Each green ends as late as its intergreens allow.</summary>
    /// <remarks>Stages that are too short give greens that are too short, which the safety check reports.</remarks>
    /// <exception cref="ArgumentException">
    /// A plan has no stage, or names a controller or group that is not there.
    /// </exception>
    public static Timing FromPlans(Network network, IEnumerable<ControllerPlan> plans)
    {
        var index = new NetworkIndex(network);
        return new([.. plans.Select(plan => plan.ToTiming(SignalRules.Of(index, plan.Controller)))]);
    }

    /// <summary>This timing with each turn protected whenever the flows it gives way to are safely at red.</summary>
    /// <exception cref="ArgumentException">It names a controller that the network lacks.</exception>
    public Timing WithProtections(Network network)
    {
        var index = new NetworkIndex(network);
        return new([.. Controllers.Select(timing => timing.WithProtections(SignalRules.Of(index, timing.Controller)))]);
    }

    /// <summary>This timing as it is, or for fixed control without the actuation of its stages.</summary>
    public Timing WithControl(ControlMode control) =>
        control == ControlMode.Keep ? this : new([.. Controllers.Select(timing => timing with { Actuation = [] })]);

    /// <summary>This timing, and for each controller that it lacks, the other's.</summary>
    public Timing Over(Timing other) => new([.. Controllers.UnionBy(other.Controllers, timing => timing.Controller)]);

    /// <summary>Whether every controller of the network has a timing here.</summary>
    public bool Covers(Network network)
    {
        var timed = Controllers.Select(timing => timing.Controller).ToHashSet();
        return network.Controllers.All(controller => timed.Contains(controller.Id));
    }

    /// <summary>Seconds in the cycle that most controllers run once or twice; 0 if it has no controller.</summary>
    public double CommonCycle() => new CycleCoordination(Controllers.Select(timing => timing.Cycle)).Common;

    /// <summary>Each controller's timing, by its id.</summary>
    internal Dictionary<string, ControllerTiming> ByController() =>
        Controllers.ToDictionary(timing => timing.Controller);
}
