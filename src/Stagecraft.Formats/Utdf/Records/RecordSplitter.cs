using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Utdf.Records;

/// <summary>Cuts a file's text into records, each exactly as it was written.</summary>
internal static class RecordSplitter
{
    /// <summary>
    /// A record is a line, unless a quoted cell in it holds line breaks. A quotation mark that no later one closes at
    /// the end of a cell is plain text, so that it cannot swallow the records after it.
    /// </summary>
    /// <returns>Each record, with the line in which it starts, counted from 1.</returns>
    public static IEnumerable<(int Line, string Text)> Split(string text, char delimiter)
    {
        var quotedCell = new Regex($"\\G\"(?>[^\"]+|\"\")*\"(?= *([{delimiter}\r\n]|$))");
        for (var (start, line) = (0, 1); start <= text.Length; line++)
        {
            var end = EndOfRecord(text, start, delimiter, quotedCell);
            var record = text[start..end];
            yield return (line, record);

            line += record.AsSpan().Count('\n') + record.AsSpan().Count('\r') - record.AsSpan().Count("\r\n");
            start = end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }
    }

    private static int EndOfRecord(string text, int start, char delimiter, Regex quotedCell)
    {
        var end = start;
        while (end < text.Length && text[end] is not ('\r' or '\n'))
        {
            var opensCell = text[end] == '"' && (end == start || text[end - 1] == delimiter);
            end += opensCell ? Math.Max(1, quotedCell.Match(text, end).Length) : 1;
        }

        return end;
    }
}
