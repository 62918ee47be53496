using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Saving;

/// <summary>The files that hold the current plan for other people and programs.</summary>
/// <param name="input">What was opened.</param>
/// <param name="record">The input's files as they were read.</param>
internal sealed class PlanExports(Input input, RunRecord record)
{
    public List<OutputFile> FilesOf(WorkspaceState work, SaveKind kind, string folder) => kind switch
    {
        SaveKind.Report =>
            [new(Path.Join(folder, OutputNames.Report), stream => HtmlReport.Write(StudyOf(work), stream))],
        SaveKind.Sumo => SumoFiles(work, folder),
        _ => input.Utdf is { } utdf
            ? [new(Path.Join(folder, OutputNames.Utdf), stream => utdf.Write(work.Timing, stream))]
            : throw new RefusalException("UTDF is written as a copy of a UTDF input, and this input is not one."),
    };

    private List<OutputFile> SumoFiles(WorkspaceState work, string folder)
    {
        if (input.Sumo is { } sumo)
        {
            return [new(Path.Join(folder, OutputNames.Signals), stream => sumo.WriteSignals(work.Timing, stream))];
        }

        var retimed = Input.Of(new Scenario(work.Network, work.Timing), input.Path);
        var options = new ConvertOptions { OutputFile = Path.Join(folder, "scenario.sumocfg") };
        return [.. ConvertWorkflow.FilesOf(retimed, options).Value];
    }

    private Study StudyOf(WorkspaceState work) => Study.OfPlan(work.Scenario, work.Timing) with
    {
        Warnings = input.Warnings,
        Notes = input.Notes,
        Record = record,
    };
}
