using Stagecraft.Plans;
using Stagecraft.Plans.Logic;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>Runs one actuated controller, and shows its lights to the movements that obey it.</summary>
internal sealed class ActuatedSignals(ControllerLogic logic, SignalRules rules)
{
    private readonly List<Head> heads = [];

    /// <summary>Connects a movement's signal.</summary>
    /// <returns>A list of one state, which is kept up to date.</returns>
    public SignalState[] Connect(MovementSignal signal)
    {
        var yielding = rules.YieldingMovements.ToList().FindIndex(each => each.Movement.Id == signal.Movement);
        var head = new Head([.. signal.Groups.Select(rules.PlaceOf)], signal.GivesWay, yielding, new SignalState[1]);
        head.Shown[0] = StateOf(head);
        heads.Add(head);
        return head.Shown;
    }

    public void MoveTo(double time)
    {
        if (logic.AdvanceTo(time))
        {
            foreach (var head in heads)
            {
                head.Shown[0] = StateOf(head);
            }
        }
    }

    /// <summary>Of several signal groups, a movement obeys the one that allows it most.</summary>
    private SignalState StateOf(Head head)
    {
        var most = SignalState.Red;
        foreach (var group in head.Groups)
        {
            most = logic.StateOf(group) is var state && state > most ? state : most;
        }

        var givesWay = head.GivesWay && (head.Yielding < 0 || !logic.IsProtected(head.Yielding));
        return most == SignalState.Green && givesWay ? SignalState.GiveWay : most;
    }

    /// <param name="Groups">The places of the movement's signal groups.</param>
    /// <param name="GivesWay">Whether it gives way at green, unless it is protected.</param>
    /// <param name="Yielding">Its place in <see cref="SignalRules.YieldingMovements"/>; -1 if it has none.</param>
    /// <param name="Shown">What it is shown now.</param>
    private sealed record Head(int[] Groups, bool GivesWay, int Yielding, SignalState[] Shown);
}
