using Stagecraft.Plans;
using Stagecraft.Scenarios;

namespace Stagecraft.Vehicles.Graph;

/// <summary>A <see cref="TimingSwitch"/>, with each signal's states laid out by the second.</summary>
/// <param name="Time">On the common clock.</param>
/// <param name="Offset">When a cycle of the new programme starts, on the same clock.</param>
/// <param name="Cycle">Seconds.</param>
/// <param name="Signals">Each signal, with its state in each second of the cycle.</param>
internal sealed record SignalSwitch(
    double Time, double Offset, double Cycle, (SignalIndex Signal, SignalState[] BySecond)[] Signals);
