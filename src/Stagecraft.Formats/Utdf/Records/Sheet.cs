using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Sylvan.Data.Csv;

namespace Stagecraft.Formats.Utdf.Records;

/// <summary>
/// A file's lines and their cells. It keeps every line, so that it can be written again with a few changed.
/// </summary>
internal sealed partial class Sheet
{
    private const int MostLines = 4_000_000, LongestLine = 10_000;

    private readonly string path;
    private readonly string[] lines;
    private readonly string newLine;
    private readonly char delimiter;
    private readonly bool hasDecimalCommas;

    public Sheet(string path)
    {
        this.path = path;
        var text = InputFile.ReadText(path);
        if (Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r')) > MostLines)
        {
            throw InputFile.Refusal(
                path, $"The file has more than the limit of {MostLines} lines.", "Export a part of the network.");
        }

        newLine = text.Contains('\r', StringComparison.Ordinal) ? "\r\n" : "\n";
        lines = text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        if (Array.FindIndex(lines, line => line.Length > LongestLine) is >= 0 and var tooLong)
        {
            throw InputFile.Refusal(
                path, tooLong + 1, $"The line is longer than {LongestLine} characters.", "Give a UTDF file.");
        }

        delimiter = Header().Match(text) is { Success: true } header ? header.Groups["delimiter"].Value[0] : ',';
        hasDecimalCommas = delimiter != ',' && DecimalComma().IsMatch(text);
    }

    public int LineCount => lines.Length;

    /// <summary>A line's cells, without the space around them. Lines are counted from 1.</summary>
    public string[] CellsOf(int line)
    {
        var text = lines[line - 1];
        if (!text.Contains('"', StringComparison.Ordinal))
        {
            return text.Split(delimiter, StringSplitOptions.TrimEntries);
        }

        var options = new CsvDataReaderOptions { HasHeaders = false, Delimiter = delimiter, CsvStyle = CsvStyle.Lax };
        try
        {
            using var csv = CsvDataReader.Create(new StringReader(text), options);
            return csv.Read() ? [.. Enumerable.Range(0, csv.RowFieldCount).Select(i => csv.GetString(i).Trim())] : [""];
        }
        catch (CsvFormatException)
        {
            throw InputFile.Refusal(path, line, "The quotes in this line do not pair up.", "Mend or remove them.");
        }
    }

    /// <summary>
    /// A cell's number, with or without the star that marks a user's own value; null if it holds none.
    /// </summary>
    public double? NumberIn(string cell) =>
        double.TryParse(Plain(cell).TrimStart('*'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    /// <summary>Writes every line, with commas and decimal points, and some lines with new cells.</summary>
    public void Write(IReadOnlyDictionary<int, string[]> changed, Stream output)
    {
        var text = string.Join(newLine, lines.Select((line, index) =>
            changed.TryGetValue(index + 1, out var cells) ? Joined(cells)
            : delimiter == ',' ? line
            : Joined(CellsOf(index + 1))));
        var windows = InputEncoding.Windows1252;
        var encoding = windows.GetString(windows.GetBytes(text)) == text ? windows : Encoding.UTF8;
        output.Write(encoding.Preamble);
        output.Write(encoding.GetBytes(text));
    }

    private string Joined(string[] cells) => string.Join(',', cells
        .Select(cell => NumberIn(cell) is null ? cell : Plain(cell))
        .Select(cell => cell.AsSpan().ContainsAny(',', '"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell));

    /// <summary>
    /// A number with a decimal point, and without the marks between thousands that a spreadsheet adds.
    /// </summary>
    private string Plain(string cell)
    {
        if (Grouped().Match(cell).Groups["mark"].Value is [var mark] && mark != (hasDecimalCommas ? ',' : '.'))
        {
            cell = cell.Replace($"{mark}", "");
        }

        return cell.Replace(',', '.');
    }

    [GeneratedRegex("""RECORDNAME"? *(?<delimiter>[,;\t|])""", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(@"\d,\d\d?(?!\d)")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[*-]?[1-9]\d{0,2}((?<mark>[,.' \u00A0\u202F])\d{3})+([.,]\d+)?$")]
    private static partial Regex Grouped();
}
