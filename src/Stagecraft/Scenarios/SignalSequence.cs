using Stagecraft.Plans;

namespace Stagecraft.Scenarios;

/// <summary>What one movement is shown through a cycle.</summary>
/// <param name="Movement">The movement's id.</param>
/// <param name="States">From the start of the cycle, each with its seconds. Any rest of the cycle is red.</param>
public sealed record SignalSequence(string Movement, ValueList<(SignalState State, double Seconds)> States);
