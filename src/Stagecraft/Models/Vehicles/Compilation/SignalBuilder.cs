using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Roads;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.Compilation;

/// <summary>Gives the simulation each movement's signal as the network now has it, and the timed switches.</summary>
internal static class SignalBuilder
{
    public static List<MovementSignal> Signals(RoadNetwork roads, NetworkIndex index) =>
    [
        .. from signalled in roads.Signals
           let placed = index.Movement(signalled.Movement)
           let givesWay = signalled.AlwaysGivesWay || placed.Movement.GivesWayTo.Count > 0
           let controller = placed.Controller
               ?? throw new ArgumentException($"Movement '{signalled.Movement}' has signals but no controller.")
           select new MovementSignal(controller, placed.Movement.Signals, signalled.Movement, givesWay),
    ];

    /// <summary>In order of time.</summary>
    /// <exception cref="ArgumentException">A switch does not fit the signals.</exception>
    public static List<SignalSwitch> Switches(ValueList<TimingSwitch> switches, List<MovementSignal> signals)
    {
        if (switches.Count == 0)
        {
            return [];
        }

        FaultCollector.ThrowIfAny(Faults(switches, signals));
        var places = signals.Index().ToDictionary(each => each.Item.Movement, each => new SignalIndex(each.Index));
        var compiled =
            from programme in switches.Index().GroupBy(change => (change.Item.Signals, change.Item.Cycle))
            let states = programme.Key.Signals
                .Select(sequence => (places[sequence.Movement], BySecond(sequence, programme.Key.Cycle))).ToArray()
            from change in programme
            orderby change.Item.Time, change.Index
            select new SignalSwitch(change.Item.Time, change.Item.Offset, change.Item.Cycle, states);
        return [.. compiled];
    }

    private static SignalState[] BySecond(SignalSequence sequence, double cycle)
    {
        var (states, second, end) = (new SignalState[(int)cycle + 1], 0, 0.0);
        foreach (var (state, seconds) in sequence.States)
        {
            for (end += seconds; second < end && second < states.Length; second++)
            {
                states[second] = state;
            }
        }

        return states;
    }

    private static List<Fault> Faults(ValueList<TimingSwitch> switches, List<MovementSignal> signals)
    {
        var faults = new List<Fault>();
        var controllerOf = signals.ToDictionary(signal => signal.Movement, signal => signal.Controller);
        var signalled = controllerOf.Keys.ToHashSet();
        var byController = signals.ToLookup(signal => signal.Controller, signal => signal.Movement);
        foreach (var change in switches)
        {
            var collector = new FaultCollector(faults, change, $"The switch at {change.Time} s");
            collector.Finite(nameof(change.Time), change.Time);
            collector.Finite(nameof(change.Offset), change.Offset);
            collector.AboveZero(nameof(change.Cycle), change.Cycle, Limits.ExistingCycle, "seconds");
            var switched = change.Signals.Select(sequence => sequence.Movement).ToList();
            collector.NamesEach(nameof(change.Signals), "signalled movement", switched, signalled);

            // The signals of a controller share one clock.
            var leftOut = switched.Select(controllerOf.GetValueOrDefault).OfType<string>().Distinct()
                .SelectMany(controller => byController[controller]).Except(switched);
            foreach (var id in leftOut)
            {
                collector.Fail(nameof(change.Signals), $"lacks movement '{id}'.", "List all those of its controller.");
            }
        }

        return faults;
    }
}
