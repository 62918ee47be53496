namespace Stagecraft.Plans.Stages;

/// <summary>The least time from the start of one stage to that of another.</summary>
/// <param name="From">A stage's number, which may run on into the next cycle.</param>
/// <param name="To">
/// Likewise. If it is the earlier stage, the time is negative, and limits how far apart they lie.
/// </param>
/// <param name="Seconds">The time.</param>
internal readonly record struct StageGap(int From, int To, double Seconds);
