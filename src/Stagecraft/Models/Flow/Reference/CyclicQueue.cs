namespace Stagecraft.Flow.Reference;

/// <summary>A fluid queue whose arrivals and capacity repeat in every cycle.</summary>
/// <param name="Departures">PCU a second in each step.</param>
/// <param name="Mean">The mean queue in PCU, which is also PCU-hours of delay an hour.</param>
/// <param name="Longest">PCU.</param>
/// <param name="StoppedShare">The share of arrivals that have to wait.</param>
internal sealed record CyclicQueue(double[] Departures, double Mean, double Longest, double StoppedShare)
{
    /// <summary>PCU at the end of each step.</summary>
    public double[] Lengths { get; init; } = [];

    /// <summary>The queue for arrivals that, over the cycle, do not exceed the capacity.</summary>
    public static CyclicQueue Of(double[] arrivals, double[] capacity, double stepLength)
    {
        // Such a queue empties in every cycle, so one lap from empty ends in the state that repeats.
        var queue = 0.0;
        for (var step = 0; step < arrivals.Length; step++)
        {
            queue = Math.Max(0, queue + arrivals[step] - capacity[step]);
        }

        var departures = new double[arrivals.Length];
        var queues = new double[arrivals.Length];
        var stopped = 0.0;
        for (var step = 0; step < arrivals.Length; step++)
        {
            departures[step] = Math.Min(queue + arrivals[step], capacity[step]);
            queue = Math.Max(0, queue + arrivals[step] - departures[step]);
            queues[step] = queue * stepLength;
            stopped += Math.Min(arrivals[step], queue);
        }

        var stoppedShare = stopped / Math.Max(arrivals.Sum(), FlowConstants.LeastFlow);
        return new CyclicQueue(departures, queues.Average(), queues.Max(), stoppedShare) { Lengths = queues };
    }
}
