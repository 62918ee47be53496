using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>Lays parts of a cycle on its steps.</summary>
internal static class IntervalSteps
{
    /// <summary>The steps that an interval touches, each with the seconds of it that the interval holds.</summary>
    public static IEnumerable<(int Step, double Seconds)> Within(this CycleSteps steps, Interval interval)
    {
        var (start, end) = (interval.Start / steps.Length, interval.End / steps.Length);
        for (var step = (int)start; step < end; step++)
        {
            yield return (step % steps.Count, (Math.Min(end, step + 1) - Math.Max(start, step)) * steps.Length);
        }
    }

    /// <summary>In each step, the mean of the sum of some rates, each of which lasts for an interval.</summary>
    public static double[] MeansOf(this CycleSteps steps, IEnumerable<(Interval During, double Rate)> rates)
    {
        var means = new double[steps.Count];
        foreach (var (interval, rate) in rates)
        {
            foreach (var (step, seconds) in steps.Within(interval))
            {
                means[step] += rate * seconds / steps.Length;
            }
        }

        return means;
    }
}
