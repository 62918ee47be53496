namespace Stagecraft.Vehicles.Streets;

/// <summary>A controller's change to a programme of the scenario's own, whatever timing it ran before.</summary>
/// <param name="Time">On the common clock.</param>
/// <param name="Offset">When a cycle of that programme starts, on the same clock.</param>
/// <param name="Cycle">Seconds.</param>
/// <param name="Heads">The place of each of its signals, and its light in each second of the cycle.</param>
internal sealed record ProgrammeSwitch(double Time, double Offset, double Cycle, (int Head, Light[] BySecond)[] Heads);
