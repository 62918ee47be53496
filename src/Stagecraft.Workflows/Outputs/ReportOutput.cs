using Stagecraft.Corridors;
using Stagecraft.Networks;
using Stagecraft.Reports;

namespace Stagecraft.Workflows;

/// <summary>The steps that put a run's report into its output folder, if it has one.</summary>
internal sealed class ReportOutput(WorkflowRun run, ReportOptions options)
{
    public IReadOnlyList<Corridor> CorridorsIn(Network network)
    {
        var choice = new CorridorChoice(network);
        return options.Corridors.Count > 0 ? [.. options.Corridors.SelectMany(Named).Distinct()] : choice.Busiest;

        IReadOnlyList<Corridor> Named(string name) => choice.Named(name) is { Count: > 0 } found
            ? found
            : throw new WorkflowOptionsException($"There is no corridor '{name}'. {choice.Advice()}");
    }

    /// <summary>Finds out, before any long work, whether the report can be written.</summary>
    public void Claim()
    {
        if (options.OutputFolder is { } folder)
        {
            HtmlReport.Prepare();
            run.Claim(Path.Combine(folder, OutputNames.Report));
            run.ClaimFolder(folder);
        }
        else if (options.Export)
        {
            throw new WorkflowOptionsException("--export needs a folder to write into. Give one with -o.");
        }
    }

    /// <summary>Null if no report is wanted, which saves hashing the input's files.</summary>
    public RunRecord? Record(string command, IEnumerable<CommandOption> own) =>
        options.OutputFolder is null ? null : RunRecorder.Of(command, run.Input, options, own);

    /// <summary>A study with all that the run has had to say so far.</summary>
    public Study Annotate(Study study)
    {
        string[] version = run.Input.Sumo is { } sumo ? [$"{sumo.Version}"] : [];
        return study with { Warnings = run.Warnings, Notes = [.. version, .. run.Notes] };
    }

    /// <summary>The report and any exports.</summary>
    public List<OutputFile> FilesOf(Study study)
    {
        if (options.OutputFolder is not { } folder)
        {
            return [];
        }

        var files = HtmlReport.FilesOf(study, options.Export);
        return [.. files.Select(file => new OutputFile(Path.Combine(folder, file.Path), file.Write))];
    }
}
