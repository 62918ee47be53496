namespace Stagecraft.Safety;

/// <summary>The moments of a cycle at which something holds, such as that a group has green.</summary>
internal sealed class CycleTimes
{
    private readonly double cycle;
    private readonly List<CycleSpan> spans;

    /// <param name="parts">In any order. Those that touch or overlap become one.</param>
    /// <param name="cycle">Seconds.</param>
    public CycleTimes(IEnumerable<CycleSpan> parts, double cycle)
    {
        this.cycle = cycle;
        spans = Merged(parts);
        IsAlways = spans is [var only] && !only.Length.FallsShortOf(cycle);
    }

    public bool IsNever => spans.Count == 0;

    public bool IsAlways { get; }

    /// <summary>Each stretch that has a start and an end, by its start. There is none if it always holds.</summary>
    public IReadOnlyList<CycleSpan> Spans => IsAlways ? [] : spans;

    /// <summary>Seconds in each cycle.</summary>
    public double Total => IsAlways ? cycle : spans.Sum(span => span.Length);

    public bool Holds(double time) => RemainingFrom(time) > 0;

    /// <summary>Whether it holds in the instant before a moment.</summary>
    public bool HoldsUpTo(double time) => Holds(time - 10 * TimeComparisons.Tolerance);

    /// <summary>
    /// Seconds for which it goes on from a moment: 0 if it does not hold, and infinite if it always does.
    /// </summary>
    public double RemainingFrom(double time)
    {
        if (IsAlways)
        {
            return double.PositiveInfinity;
        }

        foreach (var span in spans)
        {
            var elapsed = (time - span.Start).Within(cycle);
            if (elapsed.FallsShortOf(span.Length))
            {
                return span.Length - elapsed;
            }
        }

        return 0;
    }

    /// <summary>Seconds from a moment until it holds: 0 if it does, and infinite if it never does.</summary>
    public double WaitFrom(double time) =>
        Holds(time) ? 0 : Least(spans.Select(span => (span.Start - time).Within(cycle)));

    /// <summary>The earliest moment at which the two start to hold together; null if they never do.</summary>
    public double? FirstOverlapWith(CycleTimes other) => IsAlways && other.IsAlways
        ? 0
        : Spans.Where(span => other.Holds(span.Start)).Concat(other.Spans.Where(span => Holds(span.Start)))
            .Min(span => (double?)span.Start);

    /// <summary>The earliest moment at which it starts to hold without the other; null if it never does.</summary>
    public double? FirstOutside(CycleTimes other) => spans
        .Where(span => other.RemainingFrom(span.Start).FallsShortOf(span.Length))
        .Min(span => (double?)(span.Start + other.RemainingFrom(span.Start)).Within(cycle));

    /// <summary>The least seconds from an end of this to a start of the other; infinite if either has none.</summary>
    public double ShortestGapTo(CycleTimes other) =>
        Least(from ending in Spans from starting in other.Spans select (starting.Start - ending.End).Within(cycle));

    private static double Least(IEnumerable<double> times) => times.DefaultIfEmpty(double.PositiveInfinity).Min();

    private static CycleSpan Extended(CycleSpan span, double end) =>
        span with { Length = Math.Max(span.Length, end - span.Start) };

    private List<CycleSpan> Merged(IEnumerable<CycleSpan> parts)
    {
        var merged = new List<CycleSpan>();
        var inOrder = parts.Where(part => part.Length.Exceeds(0))
            .Select(part => part with { Start = part.Start.Within(cycle) })
            .OrderBy(part => part.Start);
        foreach (var part in inOrder)
        {
            if (merged is [.., var last] && !last.End.FallsShortOf(part.Start))
            {
                merged[^1] = Extended(last, part.End);
            }
            else
            {
                merged.Add(part);
            }
        }

        // The last may run past the cycle's end into the first ones.
        while (merged is [var first, .., var last] && !last.End.FallsShortOf(first.Start + cycle))
        {
            merged[^1] = Extended(last, first.End + cycle);
            merged.RemoveAt(0);
        }

        return merged;
    }
}
