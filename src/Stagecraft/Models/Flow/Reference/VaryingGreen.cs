using Stagecraft.Actuated;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Reference;

/// <summary>
/// The queue at a coordinated phase, whose green starts and ends with the time that other phases leave it. It is
/// followed through a short green and a long one, so a platoon that only just fits the mean green has to stop.
/// </summary>
internal static class VaryingGreen
{
    /// <summary>The mean of the two cycles, with the longest queue of either.</summary>
    /// <param name="arrivals">PCU a second in each step.</param>
    /// <param name="capacity">PCU a second, over the mean cycle.</param>
    /// <param name="line">A stop line with a <see cref="LaneActuation.Deviation"/>.</param>
    /// <param name="greens">The mean greens of its controller.</param>
    public static CyclicQueue QueueOf(double[] arrivals, double capacity, StopLine line, CompactGreens greens)
    {
        var (steps, green) = (MeanGreens.StepsOf(greens), greens[line.Outflows[0].Signals[0]][0]);
        var (start, end) = EffectiveGreen.InSteps(green.Start, green.Length, line, steps);
        var deviation = MeanGreens.At(line, greens).Deviation!.Value;
        var (atStart, atEnd, count) = (deviation.Start / steps.Length, deviation.End / steps.Length, steps.Count);
        var rate = capacity * count / Math.Max(end - start, CycleClock.Tolerance);
        var capacities = new double[2 * count];
        AddGreen(start + atStart, end - atEnd);
        AddGreen(count + start - atStart, count + end + atEnd);

        var queue = CyclicQueue.Of([.. arrivals, .. arrivals], capacities, steps.Length);
        return queue with { Departures = MeanOfBoth(queue.Departures), Lengths = MeanOfBoth(queue.Lengths) };

        void AddGreen(double from, double to)
        {
            for (var step = (int)from; step < to; step++)
            {
                capacities[step % capacities.Length] += rate * (Math.Min(to, step + 1) - Math.Max(from, step));
            }
        }

        double[] MeanOfBoth(double[] both) => [.. both[..count].Zip(both[count..], (one, other) => (one + other) / 2)];
    }
}
