using System.CommandLine;
using Stagecraft.Corridors;
using Stagecraft.Formats.Files;
using Stagecraft.Networks;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Page;

namespace Stagecraft.Cli.Commands;

/// <summary>The options of the commands that write a report.</summary>
/// <param name="folderDescription">What the command puts into its output folder.</param>
/// <param name="isRequired">Whether it always writes one.</param>
internal sealed class ReportOptionSet(string folderDescription, bool isRequired = false)
{
    public const string FileName = OutputNames.Report;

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

    /// <summary>Null if no report is wanted.</summary>
    public string? FolderIn(ParseResult parsed) => parsed.GetValue(folder) ?? (parsed.GetValue(export)
        ? throw new UsageException("--export needs a folder to write into. Give one with -o.")
        : null);

    public IReadOnlyList<Corridor> CorridorsIn(ParseResult parsed, Network network)
    {
        var choice = new CorridorChoice(network);
        return parsed.GetValue(corridors) is { Length: > 0 } names
            ? [.. names.SelectMany(Named).Distinct()]
            : choice.Busiest;

        List<Corridor> Named(string name) => choice.Named(name) is { Count: > 0 } found
            ? found
            : throw new UsageException($"There is no corridor '{name}'. {choice.Advice()}");
    }

    /// <summary>Finds out, before any long work, whether the report can be written.</summary>
    public void Claim(ParseResult parsed, Input input, OutputFiles files)
    {
        if (FolderIn(parsed) is { } directory)
        {
            HtmlReport.Prepare();
            files.Claim(Path.Combine(directory, FileName), input.Files);
            files.ClaimFolder(directory, input.Files);
        }
    }

    /// <summary>The report and any exports, claimed and ready to be written; nothing if no report is wanted.</summary>
    public List<(string Path, Action<Stream> Content)> FilesFor(
        ParseResult parsed, Input input, Study study, OutputFiles files)
    {
        if (FolderIn(parsed) is not { } directory)
        {
            return [];
        }

        string[] version = input.Sumo is { } sumo ? [$"{sumo.Version}"] : [];
        var page = new ReportPage(study with { Notes = [.. version, .. input.Notes] });
        var exports = (parsed.GetValue(export) ? page.Exhibits.Files : [])
            .Select(file => (Path: Path.Combine(directory, file.Path), file.Write)).ToList();
        exports.ForEach(file => files.Claim(file.Path, input.Files));
        return [(Path.Combine(directory, FileName), stream => HtmlReport.Write(page, stream)), .. exports];
    }

    /// <summary>Writes the report, if one is wanted, for a command that has no other output.</summary>
    /// <returns>A sentence that names what was written, and any warning about the folder.</returns>
    public (string? Wrote, ValueList<string> Warnings) Write(
        ParseResult parsed, Input input, Study study, OutputFiles files)
    {
        var written = FilesFor(parsed, input, study with { Record = RunRecorder.Of(parsed, input) }, files);
        var warnings = files.Write(written);
        return (written is [] ? null : Summary(written.Select(file => file.Path), FolderIn(parsed)!), warnings);
    }

    /// <summary>Names the files that were written, but only the folders of the exports.</summary>
    public static string Summary(IEnumerable<string> paths, string directory)
    {
        var named =
            from path in paths
            let folder = Path.GetRelativePath(directory, Path.GetDirectoryName(Path.GetFullPath(path))!)
            select OutputNames.ExportFolders.Contains(folder) ? Path.Combine(directory, folder) : path;
        return $"Wrote {string.Join(", ", named.Distinct())}.";
    }
}
