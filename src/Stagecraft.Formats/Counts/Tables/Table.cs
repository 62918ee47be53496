using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Reads the rows under one header, and adds each to those of its junction.</summary>
internal sealed partial class Table(
    Sheet sheet,
    Header header,
    Caption caption,
    DateText dates,
    Dictionary<JunctionLabel, JunctionRows> junctions,
    CountLog log)
{
    private readonly HashSet<string> leftOut = [];
    private readonly CellReader cells = new(sheet, log);
    private readonly VehicleClass? tableClass = caption.Class ?? VehicleClass.Of(sheet.Name ?? "");
    private readonly int? idColumn = IdColumn.Of(sheet, header);
    private readonly int? classColumn = header[Role.Class];
    private readonly int? dateColumn = header[Role.Date];
    private readonly int? endColumn = header[Role.End];
    private readonly int? headingColumn = header[Role.Heading];
    private readonly int? turnColumn = header[Role.Turn];
    private readonly int[] nameColumns = header[Role.Name] is { } name ? [name] : [.. header.All(Role.Street)];
    private readonly int? hourColumn = header[Role.Hour];
    private int? timeColumn = header[Role.Start] ?? header[Role.Hour] ?? header[Role.End];
    private int? firstUntimed;
    private bool hasRows;

    // A junction and a date may be written only on their first row.
    private JunctionLabel junction = new("", "");
    private int? day;

    /// <summary>Its header, for as long as more rows of that may follow.</summary>
    public Header? OpenHeader => hasRows ? null : header;

    /// <summary>Reads a row if it has a time, and says whether it has.</summary>
    public bool Read(Row row)
    {
        timeColumn ??= HoldsNumbers(row) ? UnnamedTimeColumn(row) : null;
        if (TimeIn(row) is not { } time)
        {
            return false;
        }

        if (!hasRows && header.IsUnclear)
        {
            Fault(
                header.Row,
                "It is not clear which direction each turn belongs to.",
                "Put each direction over the first of its turns, and give it one column for each turn.");
        }

        hasRows = true;
        if (sheet.Name is null && row.Cells.Skip(header.Row.Cells.Length).Any(cells.IsNumber))
        {
            Fault(row, "This row has more numbers than the header has columns.", "Look for a stray separator.");
        }

        var end = time.End ?? (endColumn == timeColumn ? null : TimeText.Parse(row[endColumn])?.Minute);
        var moment = new RowTime(row.Line, DayOf(row, time), time.Minute, end, IsEnd: endColumn == timeColumn);
        var rows = JunctionOf(row).Rows;
        if (CountsIn(row).ToArray() is [_, ..] counts)
        {
            rows.Add(new CountRow(sheet, moment with { HasHalf = time.HasHalf }, counts));
        }

        return true;
    }

    public bool HoldsNumbers(Row row) => header.Counts.Exists(column => cells.IsNumber(row[column.Index]));

    public bool SeemsTimed(Row row) => row[timeColumn] is [>= '0' and <= '9', ..];

    public void RefuseUntimed(Row row)
    {
        if (timeColumn is null)
        {
            firstUntimed ??= row.Line;
            return;
        }

        var problem = row[timeColumn] is "" ? "This row has no time." : $"{Prose.Quote(row[timeColumn])} is no time.";
        Fault(row, problem, "Write when its interval starts, as 16:30, 1630 or 4:30 PM.");
    }

    public void WarnOfOthers()
    {
        if (firstUntimed is { } line)
        {
            log.Warn($"The numbers from row {line} of {sheet.Title} have no times, so they are left out.");
        }

        var isPeople = leftOut.Where(heading => !NoCount().IsMatch(heading))
            .ToLookup(heading => VehicleClass.Split(heading).Class?.Kind == ClassKind.NotMotor, Prose.Quote);
        if (Prose.List(isPeople[true]) is { Length: > 0 } people)
        {
            log.Note($"In {sheet.Title}, what is under {people} is no motor traffic, so it is left out.");
        }

        if (Prose.List(isPeople[false]) is { Length: > 0 } headings)
        {
            log.Warn($"In {sheet.Title}, what is under {headings} is no turn of an approach, so it is left out.");
        }
    }

    private static int? UnnamedTimeColumn(Row row) =>
        Array.FindIndex(row.Cells, cell => cell.Contains(':') && TimeText.Parse(cell) is not null) is >= 0 and var found
            ? found
            : null;

    private TimeText? TimeIn(Row row)
    {
        var text = row[timeColumn];
        var isHour = timeColumn == hourColumn && text.Length <= 2 && text.All(char.IsAsciiDigit);
        return TimeText.Parse(isHour ? $"{text}:00" : text);
    }

    private int? DayOf(Row row, TimeText time)
    {
        var text = row[dateColumn] is { Length: > 0 } own ? own : time.Date;
        if (text.Length > 0 && (day = dates.Day(text)) is null)
        {
            Fault(row, $"{Prose.Quote(text)} is no date.", "Write it as 2025-03-14.");
        }

        return day ?? caption.Day;
    }

    private JunctionRows JunctionOf(Row row)
    {
        var streets = nameColumns.Select(column => row[column]).Where(street => street.Length > 0);
        var own = new JunctionLabel(row[idColumn], string.Join(" & ", streets));
        junction = own.IsEmpty ? junction : own;
        var label = junction.IsEmpty ? caption.Junction : junction;
        if (label.IsEmpty)
        {
            var isNamed = sheet.Name is not null && !DefaultSheetName().IsMatch(sheet.Name)
                && VehicleClass.Of(sheet.Name) is null;
            label = new JunctionLabel("", isNamed ? sheet.Name! : Path.GetFileNameWithoutExtension(sheet.File));
        }

        caption.Close();
        if (!junctions.TryGetValue(label, out var rows))
        {
            junctions[label] = rows = new JunctionRows(sheet, label, caption.Interval, []);
        }

        return rows;
    }

    private IEnumerable<CountCell> CountsIn(Row row)
    {
        var others = header.Others.Where(other => cells.IsNumber(row[other.Column]));
        leftOut.UnionWith(others.Select(other => other.Heading));
        var rowClass = VehicleClass.Labelled(row[classColumn]) ?? tableClass;
        foreach (var column in header.Counts)
        {
            if (TurnOf(column, row) is { } turn)
            {
                var (count, isHourly) = cells.Read(row, column, turn);
                yield return new CountCell(turn, column.Class ?? rowClass, count, isHourly);
            }
            else
            {
                leftOut.Add($"{row[headingColumn]} {row[turnColumn]}".Trim());
            }
        }
    }

    private CountedTurn? TurnOf(CountColumn column, Row row)
    {
        var heading = column.Heading ?? TurnWords.HeadingOf(row[headingColumn]);
        return heading is not null && (column.Turn ?? TurnWords.TurnOf(row[turnColumn])) is var (turn, sharpness)
            ? new CountedTurn(heading.Value, turn, sharpness)
            : TurnWords.BothOf(row[turnColumn]);
    }

    private void Fault(Row row, string problem, string remedy) => log.Fault(sheet.Fault(row.Line, problem, remedy));

    [GeneratedRegex(@"^((sheet|tabelle|feuil|hoja|blad) ?\d*|data|counts?|totals?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex DefaultSheetName();

    /// <summary>Headings of sums, and of numbers that say which count this is and where.</summary>
    [GeneratedRegex(
        @"total|\bsum\b|^all$|[ _](id|type)$|^(px|lat|latitude|lon|lng|longitude|easting|northing)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex NoCount();
}
