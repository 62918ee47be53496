namespace Stagecraft.Plans;

/// <summary>A part of its green in which a movement that otherwise gives way has the right of way.</summary>
/// <param name="Movement">The movement's id.</param>
/// <param name="Start">Seconds after the cycle starts, from 0 up to the cycle length.</param>
/// <param name="Length">Seconds; it may run past the cycle's end.</param>
public sealed record Protection(string Movement, double Start, double Length);
