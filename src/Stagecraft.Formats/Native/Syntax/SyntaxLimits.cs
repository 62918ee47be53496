using System.Text.RegularExpressions;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Syntax;

/// <summary>Stops a file that would take unreasonable time or memory to read.</summary>
internal sealed partial class SyntaxLimits(string path)
{
    public const int Depth = 32;
    public const int Values = 20_000_000;
    public const int ValuesFromAliases = 1_000_000;

    private long fromAliases;

    /// <summary>Values so far, with each alias counted as all that it stands for.</summary>
    public long Count { get; private set; }

    /// <summary>Refuses an oversized text by a quick scan, since parsing as far as a limit takes seconds.</summary>
    public static void RefuseIfOversized(string path, ReadOnlySpan<char> text)
    {
        var inBrackets = text.Count(',') + text.Count('[') + text.Count('{');
        if (inBrackets > Values || text.Count("- ") + text.Count(':') > Values)
        {
            throw InputFile.Refusal(path, $"The file holds more than {Values} values.", "Split the network.");
        }

        // Only a controller has conflicts.
        var controllers = 0;
        foreach (var found in CommentOrConflicts().EnumerateMatches(text))
        {
            controllers += text[found.Index] == '#' ? 0 : 1;
        }

        if (controllers > Limits.Controllers)
        {
            throw InputFile.Refusal(
                path, $"The network has at least {controllers} controllers.", $"The limit is {Limits.Controllers}.");
        }
    }

    public void AddValue(int line, int depth)
    {
        if (depth > Depth)
        {
            throw InputFile.Refusal(
                path, line, $"Values are nested more than {Depth} deep.", "Close the brackets that are open.");
        }

        if (++Count > Values)
        {
            throw InputFile.Refusal(path, line, $"The file holds more than {Values} values.", "Split the network.");
        }
    }

    public void AddAlias(int line, long values)
    {
        Count += values;
        fromAliases += values;
        if (fromAliases > ValuesFromAliases)
        {
            throw InputFile.Refusal(
                path, line, $"Aliases stand for more than {ValuesFromAliases} values.", "Write the values out.");
        }
    }

    [GeneratedRegex("#.*|conflicts\"?:")]
    private static partial Regex CommentOrConflicts();
}
