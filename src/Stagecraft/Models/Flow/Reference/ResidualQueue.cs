namespace Stagecraft.Flow.Reference;

/// <summary>The queue that outlasts a cycle, followed through the slices of the period.</summary>
/// <param name="Departures">PCU a second that leave in each slice.</param>
/// <param name="Queues">The mean PCU that wait in each slice.</param>
/// <param name="Delay">PCU-hours an hour, with what those left at the end wait afterwards.</param>
internal sealed record ResidualQueue(double[] Departures, double[] Queues, double Delay)
{
    /// <summary>Its mean, weighted by itself. Any backlog that there is, is about one PCU longer than this.</summary>
    public double Typical => Queues.Sum(queue => queue * queue) / Math.Max(Queues.Sum(), FlowConstants.LeastFlow);

    /// <param name="arrivals">PCU a second in each slice.</param>
    /// <param name="capacities">PCU a second in each slice; above 0.</param>
    /// <param name="period">Seconds in all slices.</param>
    /// <param name="varianceAt">The randomness of a flow at a capacity, for <see cref="OverflowQueue.Queue"/>.</param>
    public static ResidualQueue Of(
        double[] arrivals, double[] capacities, double period, Func<double, double, double> varianceAt)
    {
        var slice = period / arrivals.Length;
        var departures = new double[arrivals.Length];
        var queues = new double[arrivals.Length];
        var left = 0.0;
        for (var i = 0; i < arrivals.Length; i++)
        {
            var flow = Math.Max(arrivals[i], FlowConstants.LeastFlow);
            var (growth, noise) = ((flow - capacities[i]) * slice, varianceAt(flow, capacities[i]) * slice);
            queues[i] = Root(left + growth / 2, noise);
            (var before, left) = (left, Root(left + growth, 2 * noise));
            departures[i] = flow - (left - before) / slice;
        }

        var clearing = Math.Min(period, left / capacities[^1] / 2);
        return new ResidualQueue(departures, queues, queues.Average() + left * clearing / period);
    }

    /// <summary>
    /// Passes smoothly from the steady random queue to the deterministic one as flow passes capacity. From an empty
    /// start, the mean over a slice is <see cref="OverflowQueue.Queue"/>.
    /// </summary>
    private static double Root(double fluid, double noise) => (fluid + Math.Sqrt(fluid * fluid + noise)) / 2;
}
