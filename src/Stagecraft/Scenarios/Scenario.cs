using Stagecraft.Demand;
using Stagecraft.Networks;
using Stagecraft.Roads;
using Stagecraft.Scenarios;

namespace Stagecraft.Plans;

/// <summary>A network with the timing that it runs today, for one period.</summary>
/// <remarks>
/// Its other parts are optional, and take no part in equality. With <see cref="Roads"/> and <see cref="Vehicles"/> it
/// can be simulated vehicle by vehicle, for as long as those are true of its network.
/// </remarks>
/// <param name="Network">Streets, signals and demand.</param>
/// <param name="Existing">Today's timing of those controllers that have one; it may hold none.</param>
public sealed record Scenario(Network Network, Timing Existing)
{
    /// <summary>Its streets lane by lane; null if those are not known.</summary>
    public RoadNetwork? Roads { get; init; }

    /// <summary>Its traffic vehicle by vehicle; null if that is not known.</summary>
    public VehicleTrips? Vehicles { get; init; }

    /// <summary>Changes of timing by the clock; null if none. Only simulations of its trips follow them.</summary>
    public SwitchSchedule? Schedule { get; init; }

    /// <summary>The simulator in which a search may refine its plan; null if there is none.</summary>
    public ExternalSimulator? ExternalSimulator { get; init; }

    /// <summary>For maps, the line of every street, where the input has more of them than the network holds.</summary>
    public ValueList<ValueList<Point>> Backdrop { get; init; } = [];

    /// <summary>The input's own timing, if a plan has taken its place as the existing one.</summary>
    internal Timing Replaced { get; private init; } = Timing.None;

    /// <summary>The demand of its network, with its vehicles.</summary>
    public PeriodDemand GetDemand() => PeriodDemand.Of(Network) with { Vehicles = Vehicles };

    /// <summary>The same streets and timing with another demand, and with that demand's vehicles or none.</summary>
    /// <inheritdoc cref="PeriodDemand.On" path="/exception"/>
    public Scenario WithDemand(PeriodDemand demand) =>
        this with { Network = demand.On(Network), Vehicles = demand.Vehicles };

    /// <summary>The same with its controllers run in some way. Every model and simulation follows that.</summary>
    public Scenario WithControl(ControlMode control)
    {
        if (control == ControlMode.Keep)
        {
            return this;
        }

        var pretimed = Network.Controllers.Select(controller => controller with { Control = ControlType.Pretimed });
        var network = Network with { Controllers = [.. pretimed] };
        return this with { Network = network, Existing = Existing.WithControl(control) };
    }

    /// <summary>The same with a safe plan as its existing timing. Stages that the plan retimes are pretimed.</summary>
    /// <remarks>
    /// A flaw of the plan then counts as one of today's, so first pass it through <c>SafetyCheck.Breaches</c> with this
    /// scenario. A controller that it lacks keeps its timing.
    /// </remarks>
    public Scenario StartingFrom(Timing plan)
    {
        plan = plan.Over(Existing);
        var (today, planned) = (Existing.ByController(), plan.ByController());
        var network = Network with { Controllers = [.. Network.Controllers.Select(Running)] };
        return (this with { Network = network, Existing = plan, Replaced = Existing }).WithControlOfStages();

        Controller Running(Controller controller)
        {
            var isRetimed = today.TryGetValue(controller.Id, out var before)
                && planned[controller.Id].Groups != before.Groups;
            return controller with { Control = controller.ControlWhen(isRetimed) };
        }
    }

    /// <summary>The same with no controller called pretimed whose existing timing has actuated stages.</summary>
    public Scenario WithControlOfStages()
    {
        var actuation = Existing.Controllers.SelectMany(timing => timing.Actuation, (timing, each) => (timing, each))
            .ToLookup(pair => pair.timing.Controller, pair => pair.each);
        return actuation.Count == 0
            ? this
            : this with { Network = Network with { Controllers = [.. Network.Controllers.Select(Running)] } };

        Controller Running(Controller controller)
        {
            var isCoordinated = actuation[controller.Id].Any(each => (each.EarliestEnd ?? each.LatestEnd) is not null);
            var control = isCoordinated ? ControlType.ActuatedCoordinated : ControlType.ActuatedUncoordinated;
            var isMisnamed = controller.Control == ControlType.Pretimed && actuation.Contains(controller.Id);
            return isMisnamed ? controller with { Control = control } : controller;
        }
    }

    /// <summary>Whether the networks and the timings are equal.</summary>
    public bool Equals(Scenario? other) => other is not null && Network == other.Network && Existing == other.Existing;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Network, Existing);

    /// <summary>The network and the timing, without the optional parts.</summary>
    public override string ToString() => $"Scenario {{ Network = {Network}, Existing = {Existing} }}";
}
