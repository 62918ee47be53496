using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Graph;

/// <summary>A controller, with the signals of those of its movements that are simulated.</summary>
internal sealed record ControllerSignals(SignalRules Rules, SignalWiring[] Signals)
{
    /// <summary>One for each controller that any of the signals obeys.</summary>
    public static List<ControllerSignals> AllOf(IEnumerable<MovementSignal> signals, NetworkIndex index) =>
    [
        .. from signal in signals.Index()
           group signal by signal.Item.Controller into controller
           let rules = SignalRules.Of(index, controller.Key)
           select new ControllerSignals(rules, [.. controller.Select(each => Wire(each.Index, each.Item, rules, index))]),
    ];

    private static SignalWiring Wire(int number, MovementSignal signal, SignalRules rules, NetworkIndex index)
    {
        var movement = index.Movement(signal.Movement).Movement;
        return new SignalWiring(
            number,
            signal.Movement,
            Groups: [.. signal.Groups.Select(rules.PlaceOf)],
            GivesWay: signal.GivesWay || movement.PermittedSaturationFlow is not null,
            Yielding: rules.YieldingMovements.ToList().FindIndex(each => each.Movement.Id == signal.Movement),
            Protecting: [.. movement.ProtectedSignals.Select(rules.PlaceOf)]);
    }
}

/// <summary>Which of its controller's outputs one movement's signal shows.</summary>
/// <param name="Number">Its place among the network's signals.</param>
/// <param name="Movement">The movement's id.</param>
/// <param name="Groups">The places of the signal groups in whose green it may go.</param>
/// <param name="GivesWay">Whether it gives way at green, unless it is protected.</param>
/// <param name="Yielding">Its place in <see cref="SignalRules.YieldingMovements"/>; negative if it has none.</param>
/// <param name="Protecting">The places of the groups whose green always protects it.</param>
internal sealed record SignalWiring(
    int Number, string Movement, int[] Groups, bool GivesWay, int Yielding, int[] Protecting);
