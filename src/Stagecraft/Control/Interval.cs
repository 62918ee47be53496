namespace Stagecraft.Plans;

/// <summary>A part of a cycle, which may run past its end. One as long as the cycle has no start or end.</summary>
/// <param name="Start">Seconds after the cycle starts.</param>
/// <param name="Length">Seconds; 0 or more.</param>
public readonly record struct Interval(double Start, double Length)
{
    /// <summary>Seconds from the start of the cycle to its end; it may exceed the cycle length.</summary>
    public double End => Start + Length;

    /// <summary>Whether it lasts the whole cycle.</summary>
    public bool Fills(double cycle) => Length >= cycle - CycleClock.Tolerance;

    /// <summary>Whether a moment lies at or after the start, and before the end.</summary>
    public bool Holds(double time, double cycle) =>
        Fills(cycle) || CycleClock.Wrap(time - Start, cycle) < Length - CycleClock.Tolerance;

    /// <summary>Whether the two share any time.</summary>
    public bool Overlaps(Interval other, double cycle) =>
        Length > 0 && other.Length > 0 && (Holds(other.Start, cycle) || other.Holds(Start, cycle));

    /// <summary>The longest intervals that lie in any of the included ones and in none of the excluded.</summary>
    public static List<Interval> Combine(
        IReadOnlyList<Interval> included, IReadOnlyList<Interval> excluded, double cycle)
    {
        var edges = included.Concat(excluded)
            .SelectMany(interval => new[] { interval.Start, interval.End })
            .Select(time => CycleClock.Wrap(time, cycle))
            .Distinct().Order().ToList();
        var inside = edges.ConvertAll(time => AnyHolds(included, time) && !AnyHolds(excluded, time));
        if (!inside.Contains(false))
        {
            return edges.Count > 0 ? [new Interval(0, cycle)] : [];
        }

        var combined = new List<Interval>();
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (inside[edge] && !inside[CycleClock.Wrap(edge - 1, edges.Count)])
            {
                var end = inside.IndexOf(false, edge) is >= 0 and var later ? later : inside.IndexOf(false);
                combined.Add(new Interval(edges[edge], CycleClock.Wrap(edges[end] - edges[edge], cycle)));
            }
        }

        return combined;

        bool AnyHolds(IReadOnlyList<Interval> intervals, double time) =>
            intervals.Any(interval => interval.Holds(time, cycle));
    }

    /// <summary>When any of the groups has green.</summary>
    public static List<Interval> GreensOf(ControllerTiming timing, IEnumerable<string> groups)
    {
        var greens = groups.SelectMany(timing.GreensOf).Select(green => new Interval(green.Start, green.Length));
        return Combine([.. greens], [], timing.Cycle);
    }

    /// <summary>When a movement that otherwise gives way has the right of way.</summary>
    public static List<Interval> ProtectionsOf(ControllerTiming timing, string movement)
    {
        var protections = timing.Protections.Where(protection => protection.Movement == movement);
        var intervals = protections.Select(protection => new Interval(protection.Start, protection.Length));
        return Combine([.. intervals], [], timing.Cycle);
    }
}
