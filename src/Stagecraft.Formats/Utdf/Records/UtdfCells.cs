using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Sylvan.Data.Csv;

namespace Stagecraft.Formats.Utdf.Records;

/// <summary>
/// A file's records and their cells. It keeps every record, so that it can be written again with a few changed.
/// </summary>
/// <remarks>A record is known by the line in which it starts. One that was added has a number past the last.</remarks>
internal sealed partial class UtdfCells
{
    private const int MostLines = 4_000_000, LongestLine = 10_000;

    /// <summary>Ctrl-Z, which some Windows programs put at the end of a text file.</summary>
    private const string EndOfFileMark = "\u001A";

    private readonly Dictionary<int, string> texts = [];
    private readonly Dictionary<int, string[]> edited = [];
    private readonly Dictionary<int, List<int>> addedAfter = [];
    private readonly List<int> linesInFile = [];
    private readonly string newLine;
    private readonly char delimiter;
    private readonly bool hasDecimalCommas;
    private int lastLine;

    public UtdfCells(string path)
    {
        Path = path;
        var text = InputFile.ReadText(path).Replace(EndOfFileMark, "", StringComparison.Ordinal);
        if (Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r')) > MostLines)
        {
            throw InputFile.Refusal(
                path, $"The file has more than the limit of {MostLines} lines.", "Export a part of the network.");
        }

        newLine = text.Contains('\r', StringComparison.Ordinal) ? "\r\n" : "\n";
        delimiter = Header().Match(text) is { Success: true } header ? header.Groups["delimiter"].Value[0] : ',';
        hasDecimalCommas = delimiter != ',' && DecimalComma().IsMatch(text);
        foreach (var (line, record) in RecordSplitter.Split(text, delimiter))
        {
            if (record.Length > LongestLine)
            {
                throw InputFile.Refusal(
                    path, line, $"The line is longer than {LongestLine} characters.", "Give a UTDF file.");
            }

            linesInFile.Add(line);
            (texts[line], lastLine) = (record, line);
        }
    }

    /// <summary>A copy, which can be edited without changing the original.</summary>
    public UtdfCells(UtdfCells original)
    {
        (Path, texts, linesInFile, lastLine) = (original.Path, original.texts, original.linesInFile, original.lastLine);
        (newLine, delimiter, hasDecimalCommas) = (original.newLine, original.delimiter, original.hasDecimalCommas);
        edited = new(original.edited);
        addedAfter = original.addedAfter.ToDictionary(added => added.Key, added => added.Value.ToList());
    }

    public string Path { get; }

    /// <summary>Its records, in the order in which they are written.</summary>
    public IEnumerable<int> Lines => linesInFile.SelectMany(WithAdded);

    /// <summary>A record's cells, without the space around them.</summary>
    public string[] CellsOf(int line)
    {
        if (edited.TryGetValue(line, out var cells))
        {
            return [.. cells];
        }

        var text = texts[line];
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
            throw InputFile.Refusal(Path, line, "The quotes in this line do not pair up.", "Mend or remove them.");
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

    /// <summary>A number as this file writes it.</summary>
    public string TextOf(double number) =>
        number.ToString("0.########", CultureInfo.InvariantCulture).Replace('.', hasDecimalCommas ? ',' : '.');

    /// <summary>Puts a number into a cell, unless it holds that number already.</summary>
    public void Set(int line, int place, double number)
    {
        if (NumberIn(CellsOf(line).ElementAtOrDefault(place) ?? "") != number)
        {
            Set(line, place, TextOf(number));
        }
    }

    public void Set(int line, int place, string text)
    {
        var cells = CellsOf(line);
        cells = [.. cells, .. Enumerable.Repeat("", Math.Max(0, place + 1 - cells.Length))];
        cells[place] = text;
        edited[line] = cells;
    }

    /// <summary>Adds a record after another, and returns the number by which it is known.</summary>
    public int AddAfter(int line, string[] cells)
    {
        edited[++lastLine] = cells;
        addedAfter.TryAdd(line, []);
        addedAfter[line].Add(lastLine);
        return lastLine;
    }

    /// <summary>Writes every record, with commas and decimal points, and some records with new cells.</summary>
    public void Write(IReadOnlyDictionary<int, string[]> changed, Stream output)
    {
        var text = string.Join(newLine, Lines.Select(line =>
            changed.TryGetValue(line, out var cells) ? Joined(cells)
            : delimiter == ',' && !edited.ContainsKey(line) ? texts[line]
            : Joined(CellsOf(line))));
        var windows = InputEncoding.Windows1252;
        var encoding = windows.GetString(windows.GetBytes(text)) == text ? windows : Encoding.UTF8;
        output.Write(encoding.Preamble);
        output.Write(encoding.GetBytes(text));
    }

    private IEnumerable<int> WithAdded(int line) =>
        addedAfter.TryGetValue(line, out var added) ? added.SelectMany(WithAdded).Prepend(line) : [line];

    private string Joined(string[] cells) => string.Join(',', cells
        .Select(cell => NumberIn(cell) is null ? cell : Plain(cell))
        .Select(cell => cell.AsSpan().ContainsAny(",\"\r\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell));

    /// <summary>
    /// A number with a decimal point, and without the marks between thousands that a spreadsheet adds.
    /// </summary>
    private string Plain(string cell)
    {
        cell = Ascii.IsValid(cell) ? cell : string.Concat(cell.Select(KeywordSpelling.Narrow));
        if (Grouped().Match(cell).Groups["mark"].Value is [var mark] && mark != (hasDecimalCommas ? ',' : '.'))
        {
            cell = cell.Replace($"{mark}", "");
        }

        return cell.Replace(',', '.');
    }

    [GeneratedRegex(
        """RECORDNAME"? *(?<delimiter>[,;\t|])|(?<delimiter>[,;\t|]) *"?RECORDNAME""", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    /// <summary>A whole cell such as 0,92. A comma in a name says nothing about numbers.</summary>
    [GeneratedRegex("""[;\t|][ "*-]*[\d.]+,\d\d?[ "]*([;\t|\r\n]|$)""")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[*-]?[1-9]\d{0,2}((?<mark>[,.' \u00A0\u202F])\d{3})+([.,]\d+)?$")]
    private static partial Regex Grouped();
}
