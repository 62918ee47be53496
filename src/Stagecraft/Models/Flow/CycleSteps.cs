using System.Numerics;

namespace Stagecraft.Flow;

/// <summary>A cycle cut into equal steps, of one second where that fits.</summary>
/// <param name="Cycle">Seconds.</param>
internal readonly record struct CycleSteps(double Cycle)
{
    /// <summary>The most steps in a cycle. Longer cycles get longer steps.</summary>
    public const int Most = 300;

    /// <summary>For traffic that meets no signal at all. Its profile is flat, so any cycle would do.</summary>
    public static CycleSteps Arbitrary { get; } = new(30);

    public int Count { get; } = (int)Math.Clamp(Math.Round(Cycle), 1, Most);

    /// <summary>The controller whose mean cycle it is, if that keeps to no clock and so to no other cycle.</summary>
    public int? FreeController { get; init; }

    /// <summary>Seconds in a step.</summary>
    public double Length => Cycle / Count;

    /// <summary>A time as the nearest step of the cycle.</summary>
    public int StepAt(double seconds) => ((int)(Math.Round(seconds / Length) % Count) + Count) % Count;

    /// <summary>
    /// After how many steps a pattern from the other cycle, averaged over all cycles, repeats in this one. Cycles with
    /// no common divisor drift through every alignment, which leaves only the mean.
    /// </summary>
    public int CommonSteps(CycleSteps other)
    {
        if (other == this)
        {
            return Count;
        }

        var canAlign = Length == 1 && other.Length == 1 && FreeController is null && other.FreeController is null;
        return canAlign ? (int)BigInteger.GreatestCommonDivisor(Count, other.Count) : 1;
    }
}
