namespace Stagecraft.Scenarios;

/// <summary>A controller's change to a fixed programme at a set time, whatever timing it ran before.</summary>
/// <param name="Time">Seconds on the common clock.</param>
/// <param name="Offset">When a cycle of that programme starts, on the same clock.</param>
/// <param name="Cycle">Seconds; above 0.</param>
/// <param name="Signals">What each signalled movement of the controller is shown from then on.</param>
public sealed record TimingSwitch(double Time, double Offset, double Cycle, ValueList<SignalSequence> Signals);
