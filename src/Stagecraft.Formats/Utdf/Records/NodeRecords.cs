using System.Diagnostics.CodeAnalysis;

namespace Stagecraft.Formats.Utdf.Records;

/// <summary>
/// The records that one section has for one node. Whatever is wrong with a value is a fault that names it.
/// </summary>
internal sealed class NodeRecords(UtdfSection section, string node, UtdfCells sheet, UtdfInputLog log)
{
    /// <summary>The column of the sections that have only one.</summary>
    public const string Data = "DATA";

    /// <summary>The name of the one record that a node has in <see cref="UtdfSection.Nodes"/>.</summary>
    public const string Unnamed = "";

    private readonly Dictionary<string, List<RecordRow>> rows = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Readers come back to a few records many times, and never look at most.</summary>
    private readonly Dictionary<int, string[]> cellsByLine = [];

    public string Node => node;

    public int? FirstLine { get; private set; }

    public void Add(string record, RecordRow row)
    {
        FirstLine ??= row.Line;
        if (rows.TryAdd(record, [row]))
        {
            return;
        }

        // A later section of the same name may set a record again.
        var earlier = rows[record][^1];
        rows[record].Add(row);
        if (earlier.Header == row.Header && !sheet.CellsOf(earlier.Line).SequenceEqual(sheet.CellsOf(row.Line)))
        {
            Damaged(record, null, $"It is given twice, first in line {earlier.Line}.", "Keep one.");
        }
    }

    /// <summary>Each time that a record is given. For each column, the last that has it counts.</summary>
    public IReadOnlyList<RecordRow> RowsOf(string record) => rows.GetValueOrDefault(record) ?? [];

    /// <summary>Whether it has a record. It is a fault if not.</summary>
    public bool Require(string record)
    {
        if (!rows.ContainsKey(record))
        {
            Fault(record, null, "This record is missing.", "The file may be cut short; export it again.");
        }

        return rows.ContainsKey(record);
    }

    /// <summary>The columns in which any of some records has a value.</summary>
    public IEnumerable<string> ColumnsOf(params string[] records) => (
        from record in records
        from row in RowsOf(record)
        from column in row.Columns.Keys
        where Text(record, column) is not null
        select column).Distinct();

    /// <summary>A value, or null if it is blank.</summary>
    public string? Text(string record, string column = Data)
    {
        if (RowsOf(record).LastOrDefault(row => row.Columns.ContainsKey(column)) is not { } row)
        {
            return null;
        }

        if (!cellsByLine.TryGetValue(row.Line, out var cells))
        {
            cellsByLine[row.Line] = cells = sheet.CellsOf(row.Line);
        }

        var place = row.Columns[column];
        return place < cells.Length && cells[place].Length > 0 ? cells[place] : null;
    }

    /// <summary>Whether a value has the star that marks a user's own, in place of one that Synchro works out.</summary>
    public bool IsOverridden(string record, string column) => Text(record, column) is ['*', ..];

    /// <summary>A number within a range; null if it is blank or faulty.</summary>
    public double? Number(string record, string column, double least, double most) =>
        Checked(record, column, least, most, whole: false);

    /// <inheritdoc cref="Number"/>
    public int? Whole(string record, string column, int least, int most) =>
        (int?)Checked(record, column, least, most, whole: true);

    /// <summary>
    /// A number on which no safety depends. If it is faulty, that is a warning, and it counts as blank.
    /// </summary>
    public double? NumberOrWarn(string record, string column, double least, double most, bool whole = false)
    {
        if (Text(record, column) is not { } text)
        {
            return null;
        }

        var number = sheet.NumberIn(text);
        if (Fits(number, least, most, whole))
        {
            return number;
        }

        var kind = whole ? "whole number" : "number";
        log.Warn($"Values of {record} that are no {kind} from {least} to {most} are ignored", $"node {node} {column}");
        return null;
    }

    /// <summary>A number that must be given; the least of its range if it is faulty.</summary>
    public double Required(string record, string column, double least, double most)
    {
        if (Require(record) && Text(record, column) is null)
        {
            Fault(record, column, "It is blank.", $"Give a number from {least} to {most}.");
        }

        return Number(record, column, least, most) ?? least;
    }

    /// <summary>The id of the node that a record names; null if it names none.</summary>
    public string? NodeIn(string record, string column = Data) =>
        Whole(record, column, 0, int.MaxValue) is > 0 and var id ? $"{id}" : null;

    public bool IsSet(string record, string column = Data) => Text(record, column)?.ToUpperInvariant() switch
    {
        "TRUE" => true,
        "FALSE" => false,
        _ => Whole(record, column, 0, 1) == 1,
    };

    /// <summary>
    /// An invalid value. In a timing record the controller is left out; elsewhere the file is refused.
    /// </summary>
    public void Fault(string record, string? column, string problem, string remedy)
    {
        if (section is UtdfSection.Timeplans or UtdfSection.Phases)
        {
            LeaveOut(node, record, column, problem, remedy);
        }
        else
        {
            Damaged(record, column, problem, remedy);
        }
    }

    /// <summary>Something that no program would have written, so that the file is refused.</summary>
    public void Damaged(string record, string? column, string problem, string remedy) =>
        log.Fault(LineOf(record), $"{PlaceOf(record, column)}: {problem}", remedy);

    /// <summary>Something for which a controller cannot be used.</summary>
    public void LeaveOut(string controller, string record, string? column, string problem, string remedy) =>
        log.LeaveOut(controller, LineOf(record), $"{PlaceOf(record, column)}: {problem}", remedy);

    private int? LineOf(string record) => RowsOf(record) is [.., var row] ? row.Line : FirstLine;

    private string PlaceOf(string record, string? column)
    {
        string?[] place =
        [
            $"[{section}]",
            record == Unnamed ? null : $"record '{record}'",
            section == UtdfSection.Network ? null : $"node {node}",
            column is null or Data ? null : $"column {column}",
        ];
        return string.Join(", ", place.OfType<string>());
    }

    private static bool Fits([NotNullWhen(true)] double? number, double least, double most, bool whole) =>
        number >= least && number <= most && !(whole && number % 1 != 0);

    private double? Checked(string record, string column, double least, double most, bool whole)
    {
        if (Text(record, column) is not { } text)
        {
            return null;
        }

        var number = sheet.NumberIn(text);
        if (Fits(number, least, most, whole))
        {
            if (UnlikelyValueWarnings.In(section, record, text, number.Value) is { } warning)
            {
                log.Warn(warning, $"node {node} {column} ({text})");
            }

            return number;
        }

        var shown = text.Length > 40 ? $"{text[..40]}…" : text;
        var remedy = $"It must be a {(whole ? "whole " : "")}number from {least} to {most}.";
        if (number is null)
        {
            Damaged(record, column, $"It is '{shown}'.", remedy);
        }
        else
        {
            Fault(record, column, $"It is '{shown}'.", remedy);
        }

        return null;
    }
}
