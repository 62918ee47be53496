namespace Stagecraft.Scenarios;

/// <summary>All the changes of timing by the clock within a period. Vehicles of another are not simulated.</summary>
/// <param name="Begin">When the period starts, in seconds on the common clock.</param>
/// <param name="End">When it ends.</param>
/// <param name="Switches">The changes.</param>
public sealed record SwitchSchedule(double Begin, double End, ValueList<TimingSwitch> Switches);
