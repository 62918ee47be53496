using Stagecraft.Networks;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles;

namespace Stagecraft.Plans;

/// <summary>A network with the timing that it runs today.</summary>
/// <param name="Network">Streets, signals and demand.</param>
/// <param name="Existing">Today's timing of those controllers that have one; it may hold none.</param>
public sealed record Scenario(Network Network, Timing Existing)
{
    /// <summary>Each lane and vehicle, where the input has them.</summary>
    internal StreetDetail? Detail { get; init; }

    /// <summary>The simulator in which a search may refine its plan; null if there is none.</summary>
    public ExternalSimulator? ExternalSimulator { get; init; }

    /// <summary>For maps, the line of every street, where the input has more of them than the network holds.</summary>
    public ValueList<ValueList<Point>> Backdrop { get; init; } = [];

    /// <summary>The input's own timing, if a plan has taken its place as the existing one.</summary>
    internal Timing Replaced { get; private init; } = Timing.None;

    /// <summary>The same with a safe plan as its existing timing. Stages that the plan retimes are pretimed.</summary>
    public Scenario StartingFrom(Timing plan)
    {
        var (today, planned) = (Existing.ByController(), plan.ByController());
        var network = Network with { Controllers = [.. Network.Controllers.Select(Running)] };
        return this with
        {
            Network = network,
            Existing = plan,
            Replaced = Existing,
            Detail =
            Detail?.For(Network, network)
        };

        Controller Running(Controller controller)
        {
            var isRetimed = today.TryGetValue(controller.Id, out var before)
                && planned.GetValueOrDefault(controller.Id)?.Groups != before.Groups;
            return controller with { Control = controller.ControlWhen(isRetimed) };
        }
    }

    /// <summary>Whether the networks and the timings are equal.</summary>
    public bool Equals(Scenario? other) => other is not null && Network == other.Network && Existing == other.Existing;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Network, Existing);
}
