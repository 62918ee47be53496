using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Vehicles.Graph;

/// <summary>Which of its controller's outputs one movement's signal shows.</summary>
internal sealed class SignalWiring
{
    /// <summary>The places of the groups in whose green it may go, and of those that always protect it.</summary>
    private readonly int[] groups, protecting;

    /// <summary>Its place in <see cref="SignalRules.YieldingMovements"/>; negative if it has none.</summary>
    private readonly int yielding;

    private readonly bool givesWay;

    /// <param name="signal">The signal.</param>
    /// <param name="rules">Its controller's.</param>
    /// <param name="protectedBy">The ids of any groups whose green always protects it.</param>
    public SignalWiring(MovementSignal signal, SignalRules rules, ValueList<string> protectedBy)
    {
        (Movement, givesWay) = (signal.Movement, signal.GivesWay);
        groups = [.. signal.Groups.Select(rules.PlaceOf)];
        protecting = [.. protectedBy.Select(rules.PlaceOf)];
        yielding = rules.YieldingMovements.ToList().FindIndex(each => each.Movement.Id == signal.Movement);
    }

    /// <summary>The movement's id.</summary>
    public string Movement { get; }

    /// <summary>Of several signal groups, it obeys the one that allows it most.</summary>
    public SignalState StateIn(ControllerLogic logic)
    {
        var state = MostAllowing(groups, logic);
        var isOpposed = state == SignalState.Green && givesWay
            && MostAllowing(protecting, logic) != SignalState.Green
            && (yielding < 0 || !logic.IsProtected(yielding));
        return isOpposed ? SignalState.GiveWay : state;
    }

    private static SignalState MostAllowing(int[] groups, ControllerLogic logic)
    {
        var state = SignalState.Red;
        foreach (var group in groups)
        {
            state = logic.StateOf(group) is var shown && shown > state ? shown : state;
        }

        return state;
    }
}
