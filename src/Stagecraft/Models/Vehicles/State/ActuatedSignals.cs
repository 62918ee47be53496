using Stagecraft.Plans;
using Stagecraft.Plans.Logic;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>Runs one actuated controller, and shows its lights to the movements that obey it.</summary>
internal sealed class ActuatedSignals(ControllerLogic logic, SignalRules rules)
{
    private readonly List<(SignalWiring Wiring, SignalState[] Shown)> heads = [];

    /// <summary>Connects a movement's signal.</summary>
    /// <returns>A list of one state, which is kept up to date.</returns>
    public SignalState[] Connect(MovementSignal signal)
    {
        var wiring = new SignalWiring(signal, rules, protectedBy: []);
        heads.Add((wiring, [wiring.StateIn(logic)]));
        return heads[^1].Shown;
    }

    public void MoveTo(double time)
    {
        if (logic.AdvanceTo(time))
        {
            foreach (var (wiring, shown) in heads)
            {
                shown[0] = wiring.StateIn(logic);
            }
        }
    }
}
