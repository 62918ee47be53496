using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Signals;

/// <summary>A controller's logic, with the signal heads that it drives and the queues that wait at them.</summary>
internal sealed class RunningController
{
    private readonly ControllerLogic logic;
    private readonly (int Number, SignalWiring Wiring)[] signals;
    private readonly SignalHead[] heads;
    private readonly Queue<SignalSwitch> switches;

    /// <summary>The programme that has taken the place of its logic, if any has.</summary>
    private SignalSwitch? switched;

    /// <summary>Starts it, at the start of a run.</summary>
    public RunningController(
        ControllerSignals controller, ControllerTiming timing, MesoNetwork network, LaneDetectors detectors)
    {
        var (rules, traffic) = (controller.Rules, detectors.Traffic);
        logic = ControllerKind.Of(rules.Controller).Start(timing, rules, network.Start, detectors);
        (signals, heads, switches) = (controller.Signals, traffic.Signals, new(controller.Switches));
        var lanes = signals.SelectMany(signal => network.StopLanes[signal.Wiring.Movement]).Distinct();
        Queues = [.. lanes.Select(lane => traffic[lane])];
        ShowLogic(double.NegativeInfinity);
        Decide(network.Start);
    }

    /// <summary>When it next acts, on the common clock.</summary>
    public double NextDecision { get; private set; }

    public LaneQueue[] Queues { get; }

    /// <summary>Makes the decisions that are due.</summary>
    /// <returns>Whether any of its signal heads has changed.</returns>
    public bool Decide(double now)
    {
        while (switches.TryPeek(out var due) && due.Time <= now)
        {
            switched = switches.Dequeue();
        }

        var hasChanged = switched is null ? logic.AdvanceTo(now) && ShowLogic(now) : Show(switched, now);
        var next = switched is null ? logic.NextDecision : Math.Floor(now) + 1;
        NextDecision = switches.TryPeek(out var coming) ? Math.Min(next, coming.Time) : next;
        return hasChanged;
    }

    private bool ShowLogic(double now)
    {
        var hasChanged = false;
        foreach (var signal in signals)
        {
            hasChanged |= heads[signal.Number].Show(signal.Wiring.StateIn(logic), now);
        }

        return hasChanged;
    }

    private bool Show(SignalSwitch programme, double now)
    {
        var (second, hasChanged) = ((int)CycleClock.Wrap(now - programme.Offset, programme.Cycle), false);
        foreach (var (signal, bySecond) in programme.Signals)
        {
            hasChanged |= heads[signal.Value].Show(bySecond[second], now);
        }

        return hasChanged;
    }
}
