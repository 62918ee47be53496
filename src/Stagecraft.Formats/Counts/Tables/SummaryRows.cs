namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Takes out the rows that repeat or add up earlier ones, such as a peak hour or rolling totals.</summary>
internal static class SummaryRows
{
    public static JunctionRows Drop(JunctionRows junction, CountLog log)
    {
        var counted = new Dictionary<(CountSeries, int? Day, int Minute), CountRow>();
        var kept = new List<CountRow>();
        CountRow? firstDropped = null;
        foreach (var row in junction.Rows)
        {
            var (series, day, minute) = (row.Cells[0].Series, row.Time.Day, row.Time.TitledMinute);
            var hourBefore = Enumerable.Range(minute - CountTimes.Hour, CountTimes.Hour)
                .Select(earlier => counted.GetValueOrDefault((series, day, earlier))).OfType<CountRow>();
            var isSummary = counted.TryGetValue((series, day, minute), out var same)
                ? (MaySumUp(row, same) || row.Time.Length > same.Time.Length) && Includes(row, same)
                : counted.TryGetValue((series, day, minute - CountTimes.Hour), out var first) && MaySumUp(row, first)
                    && IsSumOf(row, [.. hourBefore]);
            if (isSummary)
            {
                firstDropped ??= row;
                continue;
            }

            kept.Add(row);
            counted.TryAdd((series, day, minute), row);
        }

        if (firstDropped is not null)
        {
            log.Note($"The summary from row {firstDropped.Time.Line} of {firstDropped.Sheet.Title} is passed over, " +
                "since its times are counted above it.");
        }

        RefuseCumulative(kept, log);
        return junction with { Rows = kept };
    }

    private static bool MaySumUp(CountRow row, CountRow earlier) =>
        row.Sheet == earlier.Sheet && earlier.Time.Line < row.SummaryStart;

    private static bool Includes(CountRow sum, CountRow part) =>
        !sum.Cells.Any(cell => cell.Count < CountIn(part, cell.Series));

    private static bool IsSumOf(CountRow sum, List<CountRow> parts) => parts.Count > 1
        && sum.Cells.Any(cell => cell.Count > 0)
        && sum.Cells.All(cell => (cell.Count ?? 0) == parts.Sum(part => CountIn(part, cell.Series)));

    private static double CountIn(CountRow row, CountSeries series) =>
        row.Cells.FirstOrDefault(cell => cell.Series == series).Count ?? 0;

    private static void RefuseCumulative(List<CountRow> rows, CountLog log)
    {
        if (rows.Find(row => row.IsCumulative) is { } first)
        {
            log.Fault(first.Sheet.Fault(
                first.Time.Line,
                "A title says that the counts are cumulative, which leaves open when the first of them began.",
                "Give each interval's own vehicles, by taking from each row the one before, and remove that title."));
        }
    }
}
