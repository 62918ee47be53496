using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Graph;

/// <summary>A controller, with its simulated movements' signals and their places among the network's.</summary>
internal sealed record ControllerSignals(SignalRules Rules, (int Number, SignalWiring Wiring)[] Signals)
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
               let wired = own.Select(each => (each.Index, Wire(each.Item, rules)))
               select new ControllerSignals(rules, [.. wired]) { Switches = [.. switchesOf[own.Key]] },
        ];

        // A stated permitted flow holds a movement back even where it names nobody to give way to.
        SignalWiring Wire(MovementSignal signal, SignalRules rules)
        {
            var movement = index.Movement(signal.Movement).Movement;
            var givesWay = signal.GivesWay || movement.PermittedSaturationFlow is not null;
            return new SignalWiring(signal with { GivesWay = givesWay }, rules, movement.ProtectedSignals);
        }
    }
}
