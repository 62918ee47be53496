using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Records for a report how to repeat a run.</summary>
/// <remarks>
/// The record follows from the input and the options alone, so the command and a program write the same report. Paths
/// count from the input's folder, so a report shows nothing of the folders above it.
/// </remarks>
internal static class RunRecorder
{
    /// <param name="command">Such as <c>optimize</c>.</param>
    /// <param name="input">If it was made in code, no command can repeat the run.</param>
    /// <param name="report">Of these, only the corridors change the report.</param>
    /// <param name="own">The options that only this command has.</param>
    public static RunRecord Of(string command, Input input, ReportOptions report, IEnumerable<CommandOption> own)
    {
        var corridors = report.Corridors.Select(name => new CommandOption("--corridor", name));
        var options =
            from option in OptionsOf(input).Concat(own).Concat(corridors)
            select option.Value is null ? option.Name : $"{option.Name} {Quoted(option.Value)}";
        string[] words = ["stagecraft", command, Quoted(Path.GetFileName(input.Path)), "-o out", .. options];
        var isFromFile = input.Files.Contains(input.Path);
        return RunRecord.Of(isFromFile ? string.Join(' ', words) : null, input.Files);
    }

    /// <summary>The value of each option that decides a search's plan, whether it was given or not.</summary>
    public static (string, string)[] ValuesOf(SearchOptions search) =>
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

    private static List<CommandOption> OptionsOf(Input input)
    {
        var (sumo, counts) = (input.Options.Sumo, input.Options.Counts);
        return
        [
            .. CommandOptions.Of(sumo with { RouteFiles = [.. sumo.RouteFiles.Select(Relative)] }),
            .. CommandOptions.Of(input.Options.Utdf),
            .. counts is null ? [] : CommandOptions.Of(counts with { Files = [.. counts.Files.Select(Relative)] }),
            .. input.PlanPath is { } plan ? [new CommandOption("--plan", Relative(plan))] : (CommandOption[])[],
        ];

        string Relative(string path) => RunRecord.RelativePath(path, input.Path);
    }

    /// <summary>As a POSIX shell needs it. PowerShell agrees, unless it holds a single quote.</summary>
    private static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_.,:/+".Contains(letter))
            ? word
            : $"'{word.Replace("'", "'\\''")}'";
}
