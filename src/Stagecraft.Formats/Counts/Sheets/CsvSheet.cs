using System.Text.RegularExpressions;
using Sylvan.Data.Csv;

namespace Stagecraft.Formats.Counts.Sheets;

/// <summary>Reads text whose cells are parted by commas, semicolons, tabs or bars.</summary>
internal static partial class CsvSheet
{
    private const int LongestRow = 1 << 16;

    public static CountSheet Read(string path, byte[] file)
    {
        using var decoded = InputFile.Decode(new MemoryStream(file), path, CountLimits.Megabytes);
        var text = decoded.ReadToEnd().ReplaceLineEndings("\n").TrimEnd('\u001A', '\n');
        var delimiter = ";\t,|".MaxBy(sign => text.AsSpan().Count(sign));
        var lines = text.AsSpan().Count('\n') + 1;
        CountLimits.Require(path, lines, 0, lines + text.AsSpan().Count(delimiter));

        // The parser passes over empty lines, which would put the line numbers out.
        var rows = Rows(path, EmptyLine().Replace(text, " "), delimiter);
        return new CountSheet(path, null, rows) { DecimalComma = delimiter == ';' };
    }

    private static List<SheetRow> Rows(string path, string text, char delimiter)
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter,
            CsvStyle = CsvStyle.Lax,
            BufferSize = LongestRow,
        };
        var (rows, line) = (new List<SheetRow>(), 1);
        try
        {
            using var reader = CsvDataReader.Create(new StringReader(text + "\n"), options);
            while (reader.Read())
            {
                CountLimits.Require(path, 0, reader.RowFieldCount, 0);
                string[] cells = [.. Enumerable.Range(0, reader.RowFieldCount).Select(reader.GetString)];
                rows.Add(new SheetRow(line, Array.ConvertAll(cells, Unwrapped)));
                line += 1 + cells.Sum(cell => cell.AsSpan().Count('\n'));
            }
        }
        catch (Exception error) when (error is CsvFormatException or CsvRecordTooLargeException)
        {
            throw InputFile.Refusal(
                path, line, "This row does not end.", "Close its quotation marks, or save the file as CSV again.");
        }

        return rows.FindAll(row => !row.IsBlank);
    }

    /// <summary>UTDF writes a time as <c>="0015"</c>, so that Excel keeps the zeros.</summary>
    private static string Unwrapped(string cell) => CountSheet.Tidy(cell) switch
    {
        ['=', '"', .. var inner, '"'] => inner,
        ['"', .. var inner, '"'] => inner,
        var plain => plain,
    };

    [GeneratedRegex("^$", RegexOptions.Multiline)]
    private static partial Regex EmptyLine();
}
