using System.CommandLine;
using System.CommandLine.Parsing;
using Stagecraft.Formats.Files;
using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Cli;

/// <summary>
/// Records a run for its report. Paths count from the input's folder, so a client learns nothing of the engineer's.
/// </summary>
internal static class RunRecorder
{
    /// <summary>These change nothing in the report.</summary>
    private static readonly string[] Unrecorded = ["--output", "--export", "--trace", "--threads", "--json"];

    public static RunRecord Of(ParseResult parsed, Input input, SearchOptions? search = null)
    {
        var options =
            from given in parsed.CommandResult.Children.OfType<OptionResult>()
            where !given.Implicit && !Unrecorded.Contains(given.Option.Name)
            from value in given.Tokens.DefaultIfEmpty()
            select value is null ? given.Option.Name : $"{given.Option.Name} {Quoted(Relative(value.Value))}";
        string[] words =
            ["stagecraft", parsed.CommandResult.Command.Name, Quoted(Relative(input.Path)), "-o out", .. options];
        return new RunRecord(string.Join(' ', words), RecordedFile.All(input.Files))
        {
            Options = search is null ? [] : ValuesOf(search),
        };

        // Some options take several files, with commas between them.
        string Relative(string value) => input.Files.Contains(value)
            ? RecordedFile.Relative(value, input.Path)
            : string.Join(',', value.Split(',').Select(part => input.Files.Contains(part) ? Relative(part) : part));
    }

    private static (string, string)[] ValuesOf(SearchOptions search) =>
    [
        ("Seed", $"{search.Seed}"),
        ("Method", Wording.Name(search.Method)),
        ("Model", Wording.Name(search.Model)),
        ("Objective", Wording.Name(search.Objective)),
        ("Effort", Wording.Seconds(search.Effort)),
        ("May vary", Wording.Name(search.Vary)),
        ("Cycle", search.Cycle is var (shortest, longest) ? $"{shortest} to {longest} s" : "the default range"),
        ("Forbidden", Wording.Name(search.Forbidden)),
        ("Locked", search.Locked.Count > 0 ? string.Join(", ", search.Locked) : "none"),
        ("Price of a stop", $"{Wording.Seconds(search.StopPenalty)} s"),
        ("Weight of people on foot", Wording.Seconds(search.PedestrianWeight)),
    ];

    /// <summary>As a POSIX shell needs it. PowerShell agrees, unless it holds a single quote.</summary>
    private static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_.,:/+".Contains(letter))
            ? word
            : $"'{word.Replace("'", "'\\''")}'";
}
