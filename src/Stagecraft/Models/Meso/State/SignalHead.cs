using Stagecraft.Meso.Graph;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Meso.State;

/// <summary>What one movement's signal shows, and since when.</summary>
internal sealed class SignalHead(SignalWiring wiring)
{
    public SignalState State { get; private set; }

    /// <summary>When its latest green started, on the common clock.</summary>
    public double GreenStart { get; private set; } = double.NegativeInfinity;

    /// <summary>When that ended; infinite while it lasts.</summary>
    public double GreenEnd { get; private set; } = double.NegativeInfinity;

    /// <summary>Reads its controller's lights. Of several signal groups, it obeys the one that allows it most.</summary>
    /// <returns>Whether it has changed.</returns>
    public bool Update(ControllerLogic logic, double time)
    {
        var state = SignalState.Red;
        foreach (var group in wiring.Groups)
        {
            var shown = logic.StateOf(group);
            state = shown > state ? shown : state;
        }

        if (state == SignalState.Green && wiring.GivesWay && !IsProtected(logic))
        {
            state = SignalState.GiveWay;
        }

        var (was, isGreen) = (State, state >= SignalState.GiveWay);
        if (isGreen != was >= SignalState.GiveWay)
        {
            (GreenStart, GreenEnd) = isGreen ? (time, double.PositiveInfinity) : (GreenStart, time);
        }

        State = state;
        return state != was;
    }

    private bool IsProtected(ControllerLogic logic)
    {
        foreach (var group in wiring.Protecting)
        {
            if (logic.StateOf(group) == SignalState.Green)
            {
                return true;
            }
        }

        return wiring.Yielding >= 0 && logic.IsProtected(wiring.Yielding);
    }
}
