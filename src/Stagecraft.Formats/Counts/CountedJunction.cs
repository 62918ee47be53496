namespace Stagecraft.Formats.Counts;

/// <summary>All that was counted at one junction, in intervals of one length.</summary>
/// <param name="File">The file that holds it, or the first of them.</param>
/// <param name="Label">What the file calls it.</param>
/// <param name="Interval">Minutes in each interval.</param>
/// <param name="Starts">The moments at which the intervals with a row start, in order; at least one.</param>
/// <param name="Turns">Each turn's vehicles by the start of the interval. A gap has no entry.</param>
internal sealed record CountedJunction(
    string File,
    JunctionLabel Label,
    int Interval,
    int[] Starts,
    Dictionary<CountedTurn, Dictionary<int, double>> Turns)
{
    public bool IsDated => CountTimes.IsDated(Starts[0]);

    public IEnumerable<int> Days => Starts.Select(start => start / CountTimes.Day).Distinct();

    /// <summary>The start of the interval that holds a moment.</summary>
    public int IntervalAt(int moment) => moment - ((moment - Starts[0]) % Interval + Interval) % Interval;

    /// <summary>Makes one of the counts that several files or sheets hold of a junction.</summary>
    public static CountedJunction Join(IEnumerable<CountedJunction> parts, CountLog log)
    {
        var finestFirst = parts.OrderBy(part => part.Interval).ThenByDescending(part => part.IsDated).ToList();
        var first = finestFirst[0];
        var fitting = finestFirst.ToLookup(part => part.Interval == first.Interval
            && part.IsDated == first.IsDated
            && first.IntervalAt(part.Starts[0]) == part.Starts[0]);
        foreach (var part in fitting[false])
        {
            log.Warn($"The counts of {part.Label} in {Path.GetFileName(part.File)} are not used: those in " +
                $"{Path.GetFileName(first.File)} are of the same junction, with other intervals or with dates.");
        }

        int[] starts = [.. fitting[true].SelectMany(part => part.Starts).Distinct().Order()];
        var whole = first with { Starts = starts, Turns = [] };
        foreach (var part in fitting[true])
        {
            whole.Take(part, log);
        }

        return whole;
    }

    private void Take(CountedJunction part, CountLog log)
    {
        foreach (var (turn, counts) in part.Turns)
        {
            Turns.TryAdd(turn, []);
            foreach (var (start, count) in counts)
            {
                if (!Turns[turn].TryAdd(start, count) && Turns[turn][start] != count)
                {
                    log.Fault(new InputFault(
                        part.File,
                        null,
                        $"{part.Label} has {count} for {turn} at {CountTimes.Span(start, start + Interval)}, " +
                        $"but another file or sheet has {Turns[turn][start]} at the same junction.",
                        "If they are classes of vehicle, put them into one file, each under its name, such as Cars. " +
                        "If not, give only one of them."));
                    return;
                }
            }
        }
    }
}
