using Stagecraft.Formats.Counts.Sheets;
using Stagecraft.Formats.Counts.Tables;

namespace Stagecraft.Formats.Counts;

/// <summary>Reads the junctions that one file counts.</summary>
internal static class CountFile
{
    public static List<CountedJunction> Read(string path, CountLog log)
    {
        try
        {
            var bytes = InputFile.ReadBytes(path, CountLimits.Megabytes);
            var sheets = ExcelWorkbook.Is(bytes) ? ExcelWorkbook.Read(path, bytes) : [CsvSheet.Read(path, bytes)];
            return Read(path, sheets, log);
        }
        catch (InputException refusal)
        {
            refusal.Faults.ToList().ForEach(log.Fault);
            return [];
        }
    }

    private static List<CountedJunction> Read(string path, List<CountSheet> sheets, CountLog log)
    {
        var faults = log.FaultCount;
        var junctions = new List<CountedJunction>();
        foreach (var ofSheet in WithClassesJoined(RowsIn(sheets, log)).GroupBy(junction => junction.Sheet))
        {
            var tallies = ofSheet.Select(rows => SummaryRows.Drop(rows, log))
                .Select(rows => VehicleClassChoice.Apply(VehicleClassSubtotals.Apply(rows, log), log))
                .Select(rows => TwelveHourClock.Resolve(rows, log))
                .Select(rows => IntervalTotals.Of(rows, log)).ToList();
            var writesZeros = tallies.Sum(tally => tally.ZerosOverBlanks) >= 0;
            if (!writesZeros)
            {
                log.Warn($"In {ofSheet.Key.Title} a blank cell among low counts is read as 0. Write * for a gap.");
            }

            junctions.AddRange(tallies.Select(tally => tally.Finish(writesZeros)).OfType<CountedJunction>());
        }

        return junctions.Count > 0 || log.FaultCount > faults
            ? junctions
            : throw InputFile.Refusal(
                path,
                "The file holds no turning counts.",
                "It needs a header such as 'Intersection,Time,NBL,NBT,NBR', or directions such as 'Northbound' " +
                "over 'Left', 'Thru' and 'Right', and then a row with a time for each interval. Write 'NBL' " +
                "or 'N leg L' for 'NL', which may mean either.");
    }

    /// <summary>A workbook may have a sheet for each class of vehicle, and a total that replaces them.</summary>
    private static List<JunctionRows> RowsIn(List<CountSheet> sheets, CountLog log)
    {
        var read = sheets.ConvertAll(sheet => (Sheet: sheet, Junctions: SheetReader.Read(sheet, log)));
        var totalled = read.Where(each => IsTotal(each.Sheet))
            .SelectMany(each => each.Junctions).Select(junction => junction.Label).ToHashSet();
        foreach (var (sheet, junctions) in read.Where(each => each.Sheet.Rows.Count > 0))
        {
            if (junctions.Count == 0)
            {
                Action<string> tell = sheet.Rows.Exists(MayHoldCounts) ? log.Warn : log.Note;
                tell($"There is no table of counts in {sheet.Title}, so it is left out.");
            }
            else if (!IsTotal(sheet) && junctions.RemoveAll(junction => totalled.Contains(junction.Label)) > 0)
            {
                log.Note($"The sheet of totals is used in place of {sheet.Title}.");
            }
        }

        return [.. read.SelectMany(each => each.Junctions)];
    }

    /// <summary>Puts together the sheets that each count a class at one junction.</summary>
    private static IEnumerable<JunctionRows> WithClassesJoined(List<JunctionRows> junctions) =>
        from each in junctions
        group each by (each.Label, Apart: each.HasClasses ? null : each.Sheet) into parts
        select parts.First() with { Rows = [.. parts.SelectMany(part => part.Rows)] };

    private static bool IsTotal(CountSheet sheet) => VehicleClass.Of(sheet.Name ?? "")?.Kind == ClassKind.Total;

    private static bool MayHoldCounts(SheetRow row) =>
        row.Cells.Any(cell => cell.Contains(':') && TimeText.Parse(cell) is not null)
        && row.Cells.Count(cell => NumberText.Plain(cell) is not null) > 1;
}
