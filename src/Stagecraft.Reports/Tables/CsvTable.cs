using System.Data;
using System.Globalization;
using Sylvan.Data.Csv;

namespace Stagecraft.Reports.Tables;

/// <summary>A table for a spreadsheet or a script. Numbers keep their digits, and text is never a formula.</summary>
/// <param name="Headings">The names of the columns, all different.</param>
/// <param name="Rows">Each cell is text, a number, or null where there is no value.</param>
internal sealed record CsvTable(IReadOnlyList<string> Headings, IEnumerable<object?[]> Rows)
{
    /// <summary>Writes UTF-8 with commas and decimal points, and leaves the stream open.</summary>
    public void Write(Stream stream)
    {
        using var table = new DataTable();
        foreach (var heading in Headings)
        {
            table.Columns.Add(AsText(heading));
        }

        foreach (var row in Rows)
        {
            table.Rows.Add([.. row.Select(Cell)]);
        }

        var options = new CsvDataWriterOptions { NewLine = "\n", MaxBufferSize = int.MaxValue };
        using var text = new StreamWriter(stream, leaveOpen: true);
        using var csv = CsvDataWriter.Create(text, options);
        csv.Write(table.CreateDataReader());
    }

    private static string? Cell(object? value) => value switch
    {
        string text => AsText(text),
        double number when !double.IsFinite(number) => "",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    /// <summary>Spreadsheets take these first characters for the start of a formula, even within quotes.</summary>
    private static string AsText(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
}
