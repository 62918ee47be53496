using System.Runtime.CompilerServices;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>What every signal shows, as the clock moves on.</summary>
/// <remarks>
/// Each signal has a table of its state in each second of the cycle, since drivers look at it very often. That of an
/// actuated controller has a cycle of one second, and the controller's logic rewrites it.
/// </remarks>
internal sealed class SignalStates
{
    private readonly (double Offset, double Cycle)[] clocks;
    private readonly Queue<SignalSwitch> switches;
    private readonly int[] secondOfCycle;
    private readonly (int Controller, SignalState[] BySecond)[] signals;
    private readonly ActuatedSignals?[] actuated;

    /// <param name="model">It has the signals.</param>
    /// <param name="timing">It covers all their controllers.</param>
    /// <param name="detectors">Those of the run.</param>
    public SignalStates(SimulationModel model, Timing timing, IDetectorSource detectors)
    {
        var controllers = timing.Controllers;
        actuated = [.. controllers.Select(controller => StartIfActuated(controller, model, detectors))];
        clocks = [.. controllers.Select((timed, i) => actuated[i] is null ? (timed.Offset, timed.Cycle) : (0, 1))];
        (secondOfCycle, switches) = (new int[clocks.Length], new(model.Switches));
        var places = controllers.Index().ToDictionary(timed => timed.Item.Controller, timed => timed.Index);
        signals =
        [
            .. from signal in model.Signals
               let place = places[signal.Controller]
               select (place, actuated[place]?.Connect(signal) ?? BySecond(signal, controllers[place])),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SignalState At(WaitingLine line)
    {
        if (line.Signal.IsNone)
        {
            return line.RightOfWay == RightOfWay.Major ? SignalState.Green : SignalState.GiveWay;
        }

        var (controller, bySecond) = signals[line.Signal.Value];
        return bySecond[secondOfCycle[controller]];
    }

    public void MoveTo(double time)
    {
        while (switches.TryPeek(out var due) && due.Time <= time)
        {
            foreach (var (signal, bySecond) in switches.Dequeue().Signals)
            {
                signals[signal.Value].BySecond = bySecond;
                clocks[signals[signal.Value].Controller] = (due.Offset, due.Cycle);
            }
        }

        for (var i = 0; i < clocks.Length; i++)
        {
            var (since, cycle) = (time - clocks[i].Offset, clocks[i].Cycle);
            secondOfCycle[i] = (int)(since - cycle * Math.Floor(since / cycle));
            actuated[i]?.MoveTo(time);
        }
    }

    private static ActuatedSignals? StartIfActuated(
        ControllerTiming timing, SimulationModel model, IDetectorSource detectors)
    {
        var controller = model.Network?.FindController(timing.Controller);
        if (controller is null || !ControllerKind.IsActuated(controller, timing))
        {
            return null;
        }

        var rules = new SignalRules(model.Network!, controller);
        return new ActuatedSignals(ControllerKind.Of(controller).Start(timing, rules, model.Begin, detectors), rules);
    }

    /// <summary>Of several signal groups, a movement obeys the one that allows it most.</summary>
    private static SignalState[] BySecond(MovementSignal signal, ControllerTiming timing) => signal.Groups
        .Select(group => BySecond(signal, group, timing))
        .Aggregate((some, others) => [.. some.Zip(others, (one, other) => one > other ? one : other)]);

    private static SignalState[] BySecond(MovementSignal signal, string group, ControllerTiming timing)
    {
        var states = new SignalState[(int)timing.Cycle + 1];
        foreach (var green in timing.GreensOf(group))
        {
            Show(SignalState.Yellow, green.End, green.Yellow);
            Show(signal.GivesWay ? SignalState.GiveWay : SignalState.Green, green.Start, green.Length);
        }

        foreach (var protection in timing.Protections.Where(protection => protection.Movement == signal.Movement))
        {
            Show(SignalState.Green, protection.Start, protection.Length);
        }

        return states;

        void Show(SignalState state, double start, double length)
        {
            for (var time = Math.Ceiling(start); time < start + length; time++)
            {
                states[(int)(time % timing.Cycle)] = state;
            }
        }
    }
}
