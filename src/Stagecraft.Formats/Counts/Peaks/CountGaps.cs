namespace Stagecraft.Formats.Counts.Peaks;

/// <summary>Says when a junction was not counted, between its first interval and its last.</summary>
internal static class CountGaps
{
    /// <summary>Each such as <c>NBL NBT 16:30-17:00</c>, in order of time.</summary>
    public static IEnumerable<string> In(CountedJunction junction)
    {
        var end = junction.Starts[^1] + junction.Interval;
        return
            from turn in junction.Turns
            from gap in Between(turn.Value.Keys.Order(), junction.Starts[0], end, junction.Interval)
            group turn.Key by gap into turns
            orderby turns.Key
            let which = turns.Count() == junction.Turns.Count
                ? "all turns"
                : string.Join(' ', turns.OrderBy(turn => (turn.Heading, turn.Turn, turn.Sharpness)))
            select $"{which} {CountTimes.Span(turns.Key.Start, turns.Key.End)}";
    }

    private static IEnumerable<(int Start, int End)> Between(IEnumerable<int> counted, int first, int end, int interval)
    {
        var next = first;
        foreach (var start in counted.Append(end))
        {
            if (start > next)
            {
                yield return (next, start);
            }

            next = start + interval;
        }
    }
}
