using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Goes down a sheet, and tells its captions, headers, counts and totals apart.</summary>
internal sealed partial class SheetReader
{
    /// <summary>How far above the turns the directions may stand.</summary>
    private const int HeaderRows = 3;

    private readonly CountSheet sheet;
    private readonly CountLog log;
    private readonly DateText dates;
    private readonly TableCaption caption;
    private readonly Dictionary<JunctionLabel, JunctionRows> junctions = [];
    private readonly List<SheetRow> above = [];
    private CountTableReader? table;
    private bool inTotals;

    private SheetReader(CountSheet sheet, CountLog log)
    {
        (this.sheet, this.log, dates) = (sheet, log, new DateText(sheet));
        caption = new TableCaption(dates);
        caption.Conventions.Read(sheet.Name ?? "");
    }

    public static List<JunctionRows> Read(CountSheet sheet, CountLog log)
    {
        var reader = new SheetReader(sheet, log);
        foreach (var row in sheet.Rows.TakeWhile(_ => !log.IsFull))
        {
            reader.Read(row);
        }

        return reader.Finish();
    }

    private void Read(SheetRow row)
    {
        if (table?.Read(row) is true)
        {
            above.Clear();
            inTotals = false;
        }
        else if ((CountHeader.Find(row, above) ?? table?.OpenHeader?.With(row)) is { } header)
        {
            table?.WarnOfOthers();
            table = new CountTableReader(sheet, header, caption, dates, junctions, log);
            above.Clear();
            inTotals = false;
        }
        else if (table?.HoldsNumbers(row) is true)
        {
            // Shares and classes of vehicle follow the totals, under names that cannot be foreseen.
            inTotals = row.Cells.Any(Summary().IsMatch) || (inTotals && !table.SeemsTimed(row));
            if (!inTotals)
            {
                table.RefuseUntimed(row);
            }
        }
        else
        {
            caption.Read(row);
            above.Add(row);
            above.RemoveRange(0, Math.Max(0, above.Count - HeaderRows));
        }
    }

    private List<JunctionRows> Finish()
    {
        table?.WarnOfOthers();
        if (junctions.Count > 0 && dates.Doubtful is { } date)
        {
            log.Warn($"Dates such as {date} in {sheet.Title} are read with the month first.");
        }

        return [.. junctions.Values];
    }

    [GeneratedRegex(@"total|\bsum|\bpeak\b|\bphf\b|%|percent|average|\bmean\b|factor", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();
}
