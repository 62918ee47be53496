using Stagecraft.Plans;

namespace Stagecraft.Meso.State;

/// <summary>What one movement's signal shows, and since when.</summary>
internal sealed class SignalHead
{
    public SignalState State { get; private set; }

    /// <summary>When its latest green started, on the common clock.</summary>
    public double GreenStart { get; private set; } = double.NegativeInfinity;

    /// <summary>When that ended; infinite while it lasts.</summary>
    public double GreenEnd { get; private set; } = double.NegativeInfinity;

    /// <returns>Whether that is a change.</returns>
    public bool Show(SignalState state, double time)
    {
        var (wasGreen, isGreen) = (State >= SignalState.GiveWay, state >= SignalState.GiveWay);
        if (isGreen != wasGreen)
        {
            (GreenStart, GreenEnd) = isGreen ? (time, double.PositiveInfinity) : (GreenStart, time);
        }

        (var before, State) = (State, state);
        return state != before;
    }
}
