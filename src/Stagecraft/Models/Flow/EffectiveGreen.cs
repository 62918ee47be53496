using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>The part of a displayed green, and of the yellow after it, in which traffic flows at saturation.</summary>
internal static class EffectiveGreen
{
    /// <summary>Its start, within the cycle, and its end, which may lie in the next, both in steps.</summary>
    /// <param name="start">Seconds on the common clock at which the displayed green starts.</param>
    /// <param name="length">Seconds of displayed green.</param>
    /// <param name="line">The stop line.</param>
    /// <param name="steps">The cycle.</param>
    public static (double Start, double End) InSteps(double start, double length, StopLine line, CycleSteps steps)
    {
        if (length >= steps.Cycle - CycleClock.Tolerance)
        {
            return (0, steps.Count);
        }

        var first = (start + line.StartLoss) / steps.Length;
        first -= steps.Count * Math.Floor(first / steps.Count);
        return (first, first + Math.Clamp(length - line.StartLoss + line.EndGain, 0, steps.Cycle) / steps.Length);
    }
}
