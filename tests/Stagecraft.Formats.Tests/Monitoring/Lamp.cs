using Stagecraft.Plans;

namespace Stagecraft.Formats.Tests.Monitoring;

/// <summary>What one group shows. A green that is running when the watch starts has no known start.</summary>
internal sealed class Lamp
{
    public SignalState State { get; private set; }

    /// <summary>What it showed at the look before.</summary>
    public SignalState Before { get; private set; }

    public double GreenStart { get; private set; } = double.NegativeInfinity;

    public double PreviousGreenStart { get; private set; } = double.NegativeInfinity;

    public double GreenEnd { get; private set; } = double.NegativeInfinity;

    /// <returns>Whether that is a change.</returns>
    public bool Show(SignalState state, double now)
    {
        (Before, State) = (State, state);
        if (State == SignalState.Green && Before != State && now > 0)
        {
            (PreviousGreenStart, GreenStart) = (GreenStart, now);
        }

        GreenEnd = Before == SignalState.Green && Before != State ? now : GreenEnd;
        return Before != State;
    }
}
