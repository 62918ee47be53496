namespace Stagecraft.Formats.Counts.Peaks;

/// <summary>Puts into words which period was chosen, and what its counts lack.</summary>
internal static class PeakMessages
{
    public static void Choice(PeakPeriod peak, CountOptions options, CountLog log)
    {
        var junctions = peak.Junctions;
        var where = junctions.Count == 1 ? "1 junction" : $"{junctions.Count:N0} junctions";
        log.Note(
            $"Counts: the {Kind(options)} is {PeakPeriod.When(junctions)}, with {Figures(junctions)}, at {where}.");
        if (peak.Rival is { } rival)
        {
            log.Warn($"{PeakPeriod.When(rival)} may be busier, but too much of it is not counted. " +
                "To use it with its gaps filled, name it with --period, and --date if it has one.");
        }

        if (options.Date is not null && junctions.Exists(each => !each.Junction.IsDated))
        {
            log.Warn("--date does not apply to counts that have no dates.");
        }
    }

    /// <summary>What is used at one junction of the network, and its gaps.</summary>
    public static void At(string id, JunctionVolumes volumes, PeakPeriod peak, CountOptions options, CountLog log)
    {
        var counts = volumes.Junction;
        if (MessageText.List(CountGaps.In(counts), "; ") is { Length: > 0 } gaps)
        {
            log.Note($"The counts of {counts.Label} have gaps, which are not taken as zeros: {gaps}.");
        }

        if (volumes.Turns.Count == 0)
        {
            log.Warn($"Junction '{id}' keeps its flows: {counts.Label} was not counted in " +
                $"{CountTimes.Span(volumes.Start, volumes.End)}.");
            return;
        }

        var day = peak.Junctions.TrueForAll(each => each.Start == volumes.Start) ? "" : CountTimes.OnDay(volumes.Start);
        log.Note($"Junction '{id}' takes the counts of {counts.Label}{day}: {volumes.Volume:N0} vehicles an " +
            $"hour, divided by a peak hour factor of {options.PeakHourFactor ?? volumes.PeakHourFactor:0.000}.");
        var partial = volumes.Turns.Where(turn => turn.Value.Share < 1).Select(turn => $"{turn.Key}");
        if (MessageText.List(partial.Order(StringComparer.Ordinal), " ") is { Length: > 0 } turns)
        {
            log.Warn($"At junction '{id}' only part of the period is counted for {turns}. " +
                "The rest is taken at the rate of that part.");
        }

        if (volumes.CutsIntervals)
        {
            log.Note($"The period cuts through intervals of {counts.Interval} minutes, whose vehicles are " +
                "taken to come evenly.");
        }

        if (counts.Interval > 15 && options.PeakHourFactor is null)
        {
            log.Warn($"Intervals of {counts.Interval} minutes hide the busiest quarter of an hour, so their " +
                "peak hour factor is too high. Give one with --phf.");
        }
    }

    /// <summary>A junction's own peak hour, as the end of a sentence about it.</summary>
    public static string OwnPeakClause(CountedJunction junction, CountOptions options)
    {
        var found = PeakSearch.Find([junction], options) is { Junctions: var volumes }
            ? $"its {Kind(options)} is {PeakPeriod.When(volumes)}, with {Figures(volumes)}"
            : $"it has no counts for the {Kind(options)}";
        return MessageText.List(CountGaps.In(junction), "; ") is { Length: > 0 } gaps
            ? $"{found} (gaps: {gaps})"
            : found;
    }

    /// <summary>Why no period was found.</summary>
    public static InputFault Lacking(CountedJunction junction, CountOptions options)
    {
        var within = options.PeakWithin is { } part ? $" within {part}" : "";
        var wanted = options.Period is { } period ? $"nothing in {period}" : $"no whole hour{within}";
        var day = options.Date is { } date ? $" on {date:yyyy-MM-dd}" : "";
        var counted = CountTimes.Span(junction.Starts[0], junction.Starts[^1] + junction.Interval);
        return new InputFault(
            junction.File,
            null,
            $"The counts hold {wanted}{day}: those of {junction.Label} are from {counted}.",
            "Name a time that was counted with --period.");
    }

    private static string Kind(CountOptions options) => options.Period is null ? "peak hour" : "period";

    private static string Figures(List<JunctionVolumes> junctions) =>
        $"{junctions.Sum(each => each.Volume):N0} vehicles an hour and a peak hour factor of " +
        $"{JunctionVolumes.PeakHourFactorOf(junctions):0.000}";
}
