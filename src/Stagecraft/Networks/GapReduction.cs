namespace Stagecraft.Networks;

/// <summary>A steady fall of a phase's passage time, so that a long green ends more readily.</summary>
/// <param name="TimeBefore">Seconds of green before it starts to fall; from 0 to 3600.</param>
/// <param name="TimeToReduce">Seconds over which it falls; from 0 to 3600.</param>
/// <param name="MinGap">Seconds to which it falls; from 0 up to the passage time.</param>
public sealed record GapReduction(double TimeBefore, double TimeToReduce, double MinGap);
