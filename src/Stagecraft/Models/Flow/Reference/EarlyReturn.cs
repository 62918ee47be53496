using Stagecraft.Plans;

namespace Stagecraft.Flow.Reference;

/// <summary>
/// The queue at a coordinated phase, whose start varies with the time that other phases leave. It is followed through
/// two cycles, one with an early start and one with a late one, so a platoon that is aimed at the mean start stops.
/// </summary>
internal static class EarlyReturn
{
    /// <summary>The mean of the two cycles, with the longest queue of either.</summary>
    /// <param name="arrivals">PCU a second in each step.</param>
    /// <param name="capacities">Likewise, in the mean cycle.</param>
    /// <param name="line">The stop line.</param>
    /// <param name="green">Its mean green.</param>
    /// <param name="deviation">Seconds by which that starts early and late.</param>
    /// <param name="steps">The cycle.</param>
    public static CyclicQueue QueueOf(
        double[] arrivals, double[] capacities, StopLine line, Interval green, double deviation, CycleSteps steps)
    {
        var (start, _) = EffectiveGreen.InSteps(green.Start, green.Length, line, steps);
        var (shift, count) = (deviation / steps.Length, steps.Count);
        var (twice, rate) = (new double[2 * count], capacities.Max());
        for (var step = 0; step < twice.Length; step++)
        {
            var (late, early) = (Share(step, start, start + shift), Share(step, count + start - shift, count + start));
            twice[step] = Math.Max(0, capacities[step % count] + rate * (early - late));
        }

        var queue = CyclicQueue.Of([.. arrivals, .. arrivals], twice, steps.Length);
        return queue with { Departures = MeanOfBoth(queue.Departures), Lengths = MeanOfBoth(queue.Lengths) };

        double[] MeanOfBoth(double[] both) => [.. both[..count].Zip(both[count..], (one, other) => (one + other) / 2)];
    }

    /// <summary>The share of a step that lies between two moments.</summary>
    private static double Share(int step, double from, double to) =>
        Math.Clamp(to - step, 0, 1) - Math.Clamp(from - step, 0, 1);
}
