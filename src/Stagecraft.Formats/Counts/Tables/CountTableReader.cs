using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Reads the rows under one header, and adds each to those of its junction.</summary>
internal sealed partial class CountTableReader(
    CountSheet sheet,
    CountHeader header,
    TableCaption caption,
    DateText dates,
    Dictionary<JunctionLabel, JunctionRows> junctions,
    CountLog log)
{
    private readonly HashSet<string> leftOut = [];
    private readonly CellReader cells = new(sheet, log);
    private readonly TimeCells times = new(sheet, header);
    private readonly VehicleClass? tableClass = caption.Class ?? VehicleClass.Of(sheet.Name ?? "");
    private readonly int? idColumn = IdColumn.Of(sheet, header);
    private readonly int? classColumn = header[ColumnRole.Class];
    private readonly int? dateColumn = header[ColumnRole.Date];
    private readonly int? endColumn = header[ColumnRole.End];
    private readonly int? headingColumn = header[ColumnRole.Heading];
    private readonly int? turnColumn = header[ColumnRole.Turn];
    private readonly int[] nameColumns =
        header[ColumnRole.Name] is { } name ? [name] : [.. header.All(ColumnRole.Street)];
    private readonly int? laneColumn = header[ColumnRole.Lane];
    private readonly int? periodColumn = header.ColumnHeaded("period", "peak", "peakperiod", "session");
    private readonly bool namesLegs = header.ColumnHeaded("leg", "arm") == header[ColumnRole.Heading];
    private readonly TimeAndUnitTitles conventions = caption.Conventions;
    private int? timeColumn = header[ColumnRole.Start] ?? header[ColumnRole.Hour] ?? header[ColumnRole.End];
    private int? firstUntimed;
    private bool hasRows;
    private bool hasNotedRed;

    // A junction and a date may be written only on their first row.
    private JunctionLabel junction = new("", "");
    private int? day;

    /// <summary>Its header, for as long as more rows of that may follow.</summary>
    public CountHeader? OpenHeader => hasRows ? null : header;

    /// <summary>Reads a row if it has a time, and says whether it has.</summary>
    public bool Read(SheetRow row)
    {
        timeColumn ??= HoldsNumbers(row) ? UnnamedTimeColumn(row) : null;
        if (times.Read(row, timeColumn) is not { } time || IsRemark(row, time))
        {
            return false;
        }

        if (!hasRows)
        {
            CheckHeader();
        }

        hasRows = true;
        conventions.Close(row);
        if (sheet.Name is null && row.Cells.Skip(header.Row.Cells.Length).Any(cells.IsNumber))
        {
            Fault(row, "This row has more numbers than the header has columns.", "Look for a stray separator.");
        }

        var moment = MomentOf(row, time);
        var rows = JunctionOf(row).Rows;
        if (CountsIn(row).ToArray() is [_, ..] counts)
        {
            rows.Add(new CountRow(sheet, moment, counts)
            {
                SummaryStart = conventions.SummaryStart,
                IsCumulative = conventions.IsCumulative,
            });
        }

        return true;
    }

    public bool HoldsNumbers(SheetRow row) => header.Counts.Exists(column => cells.IsNumber(row[column.Index]));

    public bool SeemsTimed(SheetRow row) => row[timeColumn] is [>= '0' and <= '9', ..];

    public void RefuseUntimed(SheetRow row)
    {
        if (timeColumn is null)
        {
            firstUntimed ??= row.Line;
            return;
        }

        var problem =
            row[timeColumn] is "" ? "This row has no time." : $"{MessageText.Quote(row[timeColumn])} is no time.";
        Fault(row, problem, "Write when its interval starts, as 16:30, 1630 or 4:30 PM.");
    }

    public void WarnOfOthers()
    {
        if (firstUntimed is { } line)
        {
            log.Warn($"The numbers from row {line} of {sheet.Title} have no times, so they are left out.");
        }

        var isPeople = leftOut.Where(heading => !NoCount().IsMatch(heading))
            .ToLookup(heading => VehicleClass.Split(heading).Class?.Kind == ClassKind.NotMotor, MessageText.Quote);
        if (MessageText.List(isPeople[true]) is { Length: > 0 } people)
        {
            log.Note($"In {sheet.Title}, what is under {people} is no motor traffic, so it is left out.");
        }

        if (MessageText.List(isPeople[false]) is { Length: > 0 } headings)
        {
            log.Warn($"In {sheet.Title}, what is under {headings} is no turn of an approach, so it is left out.");
        }
    }

    private static int? UnnamedTimeColumn(SheetRow row) =>
        Array.FindIndex(row.Cells, cell => cell.Contains(':') && TimeText.Parse(cell) is not null) is >= 0 and var found
            ? found
            : null;

    private void CheckHeader()
    {
        if (header.IsUnclear)
        {
            Fault(
                header.Row,
                "It is not clear which direction each turn belongs to.",
                "Put each direction over the first of its turns, and give it one column for each turn.");
        }

        if (conventions.TimesAreEnds && ColumnRoles.SaysStart(header.Row[timeColumn]) && endColumn is null)
        {
            Fault(
                header.Row,
                "A title says that the times end their intervals, but their heading says that they start them.",
                "Take out the one that is wrong.");
        }

        if (conventions.IsHourly)
        {
            log.Note($"In {sheet.Title}, the counts from row {header.Row.Line} are vehicles an hour, as a title says.");
        }
    }

    /// <summary>Whether its time only ends some words, as in <c>Peak hour begins at 4:30 PM</c>.</summary>
    private bool IsRemark(SheetRow row, TimeText time) => time.Date.Length > 0 && dates.Day(time.Date) is null
        && (!HoldsNumbers(row) || !time.Date.Any(char.IsAsciiDigit));

    private RowTime MomentOf(SheetRow row, TimeText time)
    {
        var end = time.End ?? (endColumn == timeColumn ? null : TimeText.Parse(row[endColumn])?.Minute);
        var isEnd = end is null && (endColumn == timeColumn || conventions.TimesAreEnds);
        return new RowTime(row.Line, DayOf(row, time), time.Minute, end, isEnd)
        {
            HasHalf = time.HasHalf,
            IsAfternoon = conventions.IsAfternoon || TimeAndUnitTitles.NamesAfternoon(row[periodColumn]),
        };
    }

    private int? DayOf(SheetRow row, TimeText time)
    {
        var text = row[dateColumn] is { Length: > 0 } own ? own : time.Date;
        if (text.Length > 0 && (day = dates.Day(text)) is null)
        {
            Fault(row, $"{MessageText.Quote(text)} is no date.", "Write it as 2025-03-14.");
        }

        return day ?? caption.Day;
    }

    private JunctionRows JunctionOf(SheetRow row)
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

    private IEnumerable<CountCell> CountsIn(SheetRow row)
    {
        var others = header.Others.Where(other => cells.IsNumber(row[other.Column]));
        leftOut.UnionWith(others.Select(other => other.Heading));
        var rowClass = VehicleClass.Labelled(row[classColumn]) ?? tableClass;
        foreach (var column in header.Counts)
        {
            if (TurnOf(column, row) is { } turn)
            {
                var (count, isHourly) = cells.Read(row, column, turn, conventions.IsHourly);
                var part = column.Turn is null ? TurnHeadings.PartOf(row[turnColumn]) : column.Part;
                part += TurnHeadings.PartOf($"lane {row[laneColumn]}");
                if (part is TurnHeadings.Red && !hasNotedRed)
                {
                    hasNotedRed = true;
                    log.Note($"In {sheet.Title}, right turns on red are added to the other right turns.");
                }

                // In a table of one class, PCU in a heading is only the unit.
                var isUnit = column.Class?.Kind == ClassKind.Weighted && rowClass is not null;
                var vehicles = isUnit ? rowClass : column.Class ?? rowClass;
                yield return new CountCell(turn, vehicles, count, isHourly) { Part = part };
            }
            else
            {
                leftOut.Add($"{row[headingColumn]} {row[turnColumn]}".Trim());
            }
        }
    }

    private CountedTurn? TurnOf(CountColumn column, SheetRow row)
    {
        var ofLeg = namesLegs && headingColumn is not null ? TurnHeadings.HeadingOf($"{row[headingColumn]} leg") : null;
        var heading = column.Heading ?? ofLeg ?? TurnHeadings.HeadingOf(row[headingColumn]);
        return heading is not null && (column.Turn ?? TurnHeadings.TurnOf(row[turnColumn])) is var (turn, sharpness)
            ? new CountedTurn(heading.Value, turn, sharpness)
            : TurnHeadings.BothOf(row[turnColumn]);
    }

    private void Fault(SheetRow row, string problem, string remedy) =>
        log.Fault(sheet.Fault(row.Line, problem, remedy));

    [GeneratedRegex(@"^((sheet|tabelle|feuil|hoja|blad) ?\d*|data|counts?|totals?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex DefaultSheetName();

    /// <summary>Headings of sums, and of numbers that say which count this is and where.</summary>
    [GeneratedRegex(
        @"total|\bsum\b|^all$|[ _](id|type)$|^(px|lat|latitude|lon|lng|longitude|easting|northing)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex NoCount();
}
