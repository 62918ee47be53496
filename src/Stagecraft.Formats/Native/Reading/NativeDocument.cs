using System.Text.RegularExpressions;
using Stagecraft.Formats.Native.Syntax;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>Takes a native file or a plan file from the disk to its nodes.</summary>
internal static partial class NativeDocument
{
    /// <summary>Reads a file as JSON if its name says so, and otherwise as YAML.</summary>
    public static ValueNode Read(string path, NativeInputLog log)
    {
        // Old Macs end a line with a carriage return alone, DOS programs end a file with Ctrl-Z, and text that is
        // pasted from a web page is indented with no-break spaces.
        var text = InputFile.ReadText(path)
            .Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd('\u001A').Replace('\u00A0', ' ');
        if (string.IsNullOrWhiteSpace(text))
        {
            return new BlankNode(1);
        }

        if (Garbled().Match(text) is { Success: true } garbled)
        {
            var example = FieldReader.Quote(garbled.Value);
            log.Warn($"Names such as {example} seem to be in an unknown code page: save the file as UTF-8.");
        }

        var isJson = path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".json.gz", StringComparison.OrdinalIgnoreCase);
        return isJson ? JsonParser.Parse(path, text) : YamlParser.Parse(path, text);
    }

    /// <summary>Western languages do not have this many accented letters in a row.</summary>
    [GeneratedRegex(@"[\u00A1-\u00FF]{4,}")]
    private static partial Regex Garbled();
}
