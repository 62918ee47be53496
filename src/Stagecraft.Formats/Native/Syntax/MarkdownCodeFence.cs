using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Native.Syntax;

/// <summary>The lines of backticks that come along with text that is copied from a README or a chat.</summary>
internal static partial class MarkdownCodeFence
{
    /// <summary>The text without them. Its lines keep their numbers.</summary>
    public static string Remove(string text) => Fenced().Match(text) is { Success: true } fenced
        ? fenced.Groups["above"].Value + fenced.Groups["content"].Value
        : text;

    [GeneratedRegex(@"\A(?<above>\s*)```\w* *(?<content>\n.*\n)```\s*\z", RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
