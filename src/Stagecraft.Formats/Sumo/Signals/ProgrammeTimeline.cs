namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>The programmes that a controller runs in a period in which a schedule switches it.</summary>
/// <param name="Controller">Its id.</param>
/// <param name="Spans">From the period's begin, each with its start. The programme is null while it is off.</param>
/// <param name="End">Of the period.</param>
internal sealed record ProgrammeTimeline(string Controller, List<(double From, Programme? Programme)> Spans, double End)
{
    /// <summary>The programme that runs for longest, locked because a switch would replace any new one.</summary>
    public Programme? Longest()
    {
        var ends = Spans.Skip(1).Select(span => span.From).Append(End);
        var (longest, seconds) = Spans.Zip(ends, (span, end) => (span.Programme, Seconds: end - span.From))
            .Where(span => span.Programme is not null)
            .AggregateBy(span => span.Programme!, 0.0, (sum, span) => sum + span.Seconds)
            .OrderByDescending(total => total.Value).FirstOrDefault();
        var (first, share) = (Spans[1].From, 100 * seconds / (End - Spans[0].From));
        return longest is null ? null : longest with
        {
            Obstacle = FormattableString.Invariant(
                $"a <WAUT> switches it at {first:0.###} s. Simulated figures follow the switches; all others are for ")
                + FormattableString.Invariant($"programme '{longest.Name}', which runs for {share:0}% of the period. ")
                + "To time it, choose a period between switches with --begin and --end",
        };
    }
}
