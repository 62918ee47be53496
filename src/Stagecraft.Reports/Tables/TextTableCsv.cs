using System.Globalization;
using System.Text;

namespace Stagecraft.Reports.Tables;

/// <summary>Writes a table of text as CSV in which each figure is a number in a column of its own.</summary>
internal static class TextTableCsv
{
    private const string Arrow = " → ", PlusOrMinus = " ± ";

    public static void Write(TextTable table, Stream stream)
    {
        var cells = table.Rows.ToList();
        var fields = table.Columns
            .SelectMany((column, place) => FieldsOf(column, [.. cells.Select(row => row[place])])).ToList();

        // Without a byte-order mark, Excel reads the file in the system's code page.
        stream.Write(Encoding.UTF8.Preamble);
        var rows = cells.Select((_, row) => fields.Select(field => field.Values[row]).ToArray());
        new CsvTable(fields.ConvertAll(field => field.Heading), rows).Write(stream);
    }

    private static Field[] FieldsOf(Column column, string[] cells) => column switch
    {
        { Numeric: false } => [new(column.Heading, [.. cells])],
        _ when cells.Any(cell => cell.Contains(Arrow)) =>
        [
            Numbers($"{column.Heading} before", cells.Select(cell => cell.Split(Arrow)[0])),
            Numbers($"{column.Heading} after", cells.Select(cell => cell.Split(Arrow)[^1])),
        ],
        _ when cells.Any(cell => cell.Contains(PlusOrMinus)) =>
        [
            Numbers(column.Heading, cells.Select(cell => cell.Split(PlusOrMinus)[0])),
            Numbers($"{column.Heading} ±", cells.Select(cell => cell.Split(PlusOrMinus).ElementAtOrDefault(1) ?? "")),
        ],
        _ => [Numbers(column.Heading, cells)],
    };

    private static Field Numbers(string heading, IEnumerable<string> cells) => new(
        cells.Any(cell => cell.EndsWith('%')) ? $"{heading} (%)" : heading,
        [
            .. cells.Select(cell =>
                decimal.TryParse(cell.TrimEnd('%'), NumberStyles.Number, CultureInfo.InvariantCulture, out var number)
                    ? (object)number
                    : cell),
        ]);

    private sealed record Field(string Heading, object?[] Values);
}
