namespace Stagecraft.Flow.Cells;

/// <summary>One cycle of cell transmission with platoon dispersion on one link.</summary>
/// <param name="Departures">PCU a second that cross the stop line in each step.</param>
/// <param name="Blocked">The share of the saturation flow that finds no room to enter, timed as the arrivals.</param>
/// <param name="Delay">Equation 2: the mean PCU in the link, less those that it would hold at the cruise speed.</param>
internal sealed record CellRun(double[] Departures, double[] Blocked, double Delay)
{
    /// <summary>Runs a link from empty until it repeats, which it does if the arrivals fit the capacity.</summary>
    /// <param name="link">The road, of at least one cell.</param>
    /// <param name="steps">The cycle.</param>
    /// <param name="arrivals">PCU a second, at the time when they would reach the stop line of an empty road.</param>
    /// <param name="capacity">PCU a second that may cross the stop line in each step.</param>
    public static CellRun Of(CellLink link, CycleSteps steps, double[] arrivals, double[] capacity)
    {
        // A cell's content is in PCU for each second of a step, so flows need no scaling. It is its density times v0.
        var cells = new double[link.CellsIn(steps)];
        var flows = new double[cells.Length + 1];
        var (departures, blocked, held) = (new double[steps.Count], new double[steps.Count], new double[steps.Count]);
        var atEntrance = 0.0;
        for (var time = -link.WarmUp(steps); time < steps.Count; time++)
        {
            var step = (time % steps.Count + steps.Count) % steps.Count;
            var due = (step + cells.Length) % steps.Count;
            atEntrance += arrivals[due];
            blocked[due] = 1 - Receiving(link, cells[0]) / link.Saturation;

            flows[0] = Math.Min(atEntrance, Receiving(link, cells[0]));
            for (var i = 1; i < cells.Length; i++)
            {
                flows[i] = Math.Min(Sending(link, cells[i - 1], cells[i]), Receiving(link, cells[i]));
            }

            flows[^1] = departures[step] = Math.Min(Sending(link, cells[^1], cells[^1]), capacity[step]);

            atEntrance -= flows[0];
            held[step] = atEntrance;
            for (var i = 0; i < cells.Length; i++)
            {
                held[step] += cells[i] - flows[i + 1];
                cells[i] += flows[i] - flows[i + 1];
            }
        }

        return new CellRun(departures, blocked, held.Average() * steps.Length);
    }

    /// <summary>Drake's flow. It falls above km and would freeze a queue, so the density is clamped there.</summary>
    private static double Sending(CellLink link, double cell, double next)
    {
        var density = Math.Min(1, (cell + next) / 2 / link.Speed / link.Critical);
        return cell * Math.Exp(-0.5 * density * density);
    }

    private static double Receiving(CellLink link, double cell) =>
        Math.Min(link.Saturation, link.Wave * (link.Jam * link.Speed - cell));
}
