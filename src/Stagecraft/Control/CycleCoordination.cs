namespace Stagecraft.Plans;

/// <summary>How the cycles of a network's controllers stand to one another.</summary>
internal sealed class CycleCoordination
{
    private readonly Dictionary<double, int> counts;

    /// <param name="cycles">Each controller's, in seconds.</param>
    public CycleCoordination(IEnumerable<double> cycles)
    {
        counts = cycles.CountBy(CycleClock.Tidy).ToDictionary();
        Common = counts.Keys.DefaultIfEmpty().MaxBy(cycle => (Running(cycle) + Running(cycle / 2), cycle));
    }

    /// <summary>The cycle that most controllers keep in step with, by running it or its half.</summary>
    public double Common { get; }

    /// <summary>How many controllers run a cycle.</summary>
    public int Running(double cycle) => counts.GetValueOrDefault(CycleClock.Tidy(cycle));

    /// <summary>How one of the cycles departs from the common one; null if it does not.</summary>
    public ChangeKind? Departure(double cycle) =>
        CycleClock.Tidy(cycle) == Common ? null
        : CycleClock.Tidy(2 * cycle) == Common ? ChangeKind.HalfCycle
        : Running(cycle) > 1 ? ChangeKind.Zone
        : ChangeKind.Uncoordinated;
}
