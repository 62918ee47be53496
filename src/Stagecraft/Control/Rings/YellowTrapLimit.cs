namespace Stagecraft.Plans.Rings;

/// <summary>How long an oncoming phase's green may outlast that of a turn which gives way to it.</summary>
/// <param name="Oncoming">The oncoming phase, by its place in the controller.</param>
/// <param name="Turn">The turn's phase.</param>
/// <param name="Excess">Seconds: 0, or the length of today's yellow trap.</param>
/// <param name="Laps">1 if the oncoming green is that of the next cycle, and otherwise 0.</param>
internal readonly record struct YellowTrapLimit(int Oncoming, int Turn, double Excess, int Laps);
