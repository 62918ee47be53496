using System.Runtime.CompilerServices;
using Stagecraft.Plans;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>What every signal shows, as the clock moves on.</summary>
internal sealed class SignalStates
{
    private readonly (double Offset, double Cycle)[] clocks;
    private readonly Queue<SignalSwitch> switches;
    private readonly int[] secondOfCycle;
    private readonly (int Controller, SignalState[] BySecond)[] signals;

    /// <param name="model">It has the signals.</param>
    /// <param name="timing">It covers all their controllers.</param>
    public SignalStates(SimulationModel model, Timing timing)
    {
        var controllers = timing.Controllers;
        clocks = [.. controllers.Select(controller => (controller.Offset, controller.Cycle))];
        (secondOfCycle, switches) = (new int[clocks.Length], new(model.Switches));
        var places = controllers.Index().ToDictionary(timed => timed.Item.Controller, timed => timed.Index);
        signals =
        [
            .. from signal in model.Signals
               let place = places[signal.Controller]
               select (place, BySecond(signal, controllers[place])),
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
        }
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
