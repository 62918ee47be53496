namespace Stagecraft.Flow.Reference;

/// <summary>The capacity of a lane whose first vehicle can be held, by its own signal or by opposing traffic.</summary>
/// <remarks>
/// It follows the chance that the first vehicle of an endless queue belongs to each movement. That chance grows for a
/// held movement, which then blocks the lane. Under steady conditions this gives the harmonic mean of the movements'
/// rates.
/// </remarks>
internal sealed class HeadOfQueue(StopLine line)
{
    private readonly double[] first = [.. line.Outflows.Select(outflow => outflow.Share)];
    private readonly double[] waiting = new double[line.Outflows.Length];

    /// <summary>A copy of all that the next lap starts from.</summary>
    public double[] State => [.. first, .. waiting];

    /// <summary>Runs on through one cycle, and returns the PCU a second that can leave in each step.</summary>
    /// <param name="greens">For each movement, the share of each step that is effective green.</param>
    /// <param name="gaps">For each movement, the share of the saturation flow that finds gaps in each step.</param>
    public double[] Lap(double[][] greens, double[][] gaps)
    {
        var rate = Math.Min(line.LaneSaturation, 1);
        var capacity = new double[greens[0].Length];
        for (var step = 0; step < capacity.Length; step++)
        {
            var (passed, heldInside) = (0.0, waiting[0]);
            for (var m = 0; m < first.Length; m++)
            {
                // While a waiting place is free, a turner needs no gap to cross the stop line.
                var full = Math.Clamp(waiting[m] + 1 - line.Outflows[m].WaitingPlaces, 0, 1);
                var passing = first[m] * rate * greens[m][step] * (1 - full * (1 - gaps[m][step]));

                // Where they count as queueing, they leave at once as the green ends, lest others follow them on red.
                var isRed = Math.Max(0, 1 - greens[m][step] / FlowConstants.LeastGreen);
                var atOnce = line.QueuesToExit ? isRed * line.Outflows[m].WaitingPlaces : 0;
                waiting[m] = Math.Max(0, waiting[m] + passing - (rate + atOnce) * gaps[m][step]);
                first[m] -= passing;
                passed += passing;
            }

            for (var m = 0; m < first.Length; m++)
            {
                first[m] += passed * line.Outflows[m].Share;
            }

            var leaving = line.QueuesToExit ? Math.Max(0, passed + heldInside - waiting[0]) : passed;
            capacity[step] = leaving / rate * line.Saturation;
        }

        return capacity;
    }
}
