using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Graph;

/// <summary>A controller, with the signals of those of its movements that are simulated.</summary>
internal sealed record ControllerSignals(SignalRules Rules, SignalWiring[] Signals)
{
    /// <summary>Its changes of programme, in order of time.</summary>
    public SignalSwitch[] Switches { get; private init; } = [];

    /// <summary>One for each controller that any of the signals obeys.</summary>
    public static List<ControllerSignals> AllOf(
        IReadOnlyList<MovementSignal> signals, IEnumerable<SignalSwitch> switches, NetworkIndex index)
    {
        var switchesOf = switches.Where(change => change.Signals.Length > 0)
            .ToLookup(change => signals[change.Signals[0].Signal.Value].Controller);
        return
        [
            .. from signal in signals.Index()
               group signal by signal.Item.Controller into own
               let rules = SignalRules.Of(index, own.Key)
               let wired = own.Select(each => Wire(each.Index, each.Item, rules))
               select new ControllerSignals(rules, [.. wired]) { Switches = [.. switchesOf[own.Key]] },
        ];

        SignalWiring Wire(int number, MovementSignal signal, SignalRules rules) =>
            new(number, signal, index.Movement(signal.Movement).Movement, rules);
    }
}
