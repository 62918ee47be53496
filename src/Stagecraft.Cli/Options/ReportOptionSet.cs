using System.CommandLine;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Options;

/// <summary>The options of the commands that write a report.</summary>
/// <param name="folderDescription">What the command puts into its output folder.</param>
/// <param name="isRequired">Whether it always writes one.</param>
internal sealed class ReportOptionSet(string folderDescription, bool isRequired = false)
{
    private readonly Option<string?> folder = new("--output", "-o")
    {
        Description = folderDescription,
        HelpName = "DIR",
        Required = isRequired,
        CustomParser = OptionValues.Folder,
    };

    private readonly Option<string[]> corridors = new("--corridor")
    {
        Description = "A corridor to show in place of the busiest: a street's name, or the junctions at its ends, "
            + "such as 3,9. Repeat it for more.",
        HelpName = "NAME",
    };

    private readonly Option<bool> export = new("--export")
    {
        Description = "Also write the report's tables as tables/*.csv, and its pictures as pictures/*.svg.",
    };

    public IEnumerable<Option> Options => [folder, corridors, export];

    /// <summary>A workflow's options, with these values put in.</summary>
    public T AddedTo<T>(T options, ParseResult parsed)
        where T : ReportOptions => options with
        {
            OutputFolder = parsed.GetValue(folder),
            Corridors = [.. parsed.GetValue(corridors) ?? []],
            Export = parsed.GetValue(export),
        };
}
