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

    /// <summary>Seconds between the starts of its last two greens; infinite before the second.</summary>
    public double LastCycle { get; private set; } = double.PositiveInfinity;

    /// <returns>Whether that is a change.</returns>
    public bool Show(SignalState state, double time)
    {
        var (wasGreen, isGreen) = (State >= SignalState.GiveWay, state >= SignalState.GiveWay);
        if (isGreen && !wasGreen)
        {
            LastCycle = time > GreenStart ? time - GreenStart : LastCycle;
            (GreenStart, GreenEnd) = (time, double.PositiveInfinity);
        }
        else if (wasGreen && !isGreen)
        {
            GreenEnd = time;
        }

        (var before, State) = (State, state);
        return state != before;
    }
}
