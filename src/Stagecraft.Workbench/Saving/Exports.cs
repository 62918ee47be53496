using Stagecraft.Flow;
using Stagecraft.Formats.Files;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Page;
using Outputs = System.Collections.Generic.List<(string Path, System.Action<System.IO.Stream> Content)>;

namespace Stagecraft.Workbench.Saving;

/// <summary>The files that hold the plan in hand for other people and programs.</summary>
/// <param name="input">What was opened.</param>
/// <param name="record">The input's files as they were read.</param>
internal sealed class Exports(Input input, RunRecord record)
{
    public Outputs FilesOf(Work work, SaveKind kind, string folder) => kind switch
    {
        SaveKind.Report => [(Path.Join(folder, "report.html"), stream => HtmlReport.Write(PageOf(work), stream))],
        SaveKind.Sumo => SumoFiles(work, folder),
        _ => input.Utdf is { } utdf
            ? [(Path.Join(folder, "utdf.csv"), stream => utdf.Write(work.Timing, stream))]
            : throw new RefusalException("UTDF is written as a copy of a UTDF input, and this input is not one."),
    };

    private Outputs SumoFiles(Work work, string folder)
    {
        if (input.Sumo is { } sumo)
        {
            return [(Path.Join(folder, "signals.add.xml"), stream => sumo.WriteSignals(work.Timing, stream))];
        }

        var retimed = new Input(input.Path, new Scenario(work.Network, work.Timing), Files: [], Warnings: []);
        return SumoStudy.Of(retimed, plan: null, CancellationToken.None).FilesAt(Path.Join(folder, "scenario.sumocfg"));
    }

    private ReportPage PageOf(Work work)
    {
        var study = Study.OfPlan(work.Scenario, work.Timing, ModelKind.Auto, new CorridorChoice(work.Network).Busiest);
        return new ReportPage(study with { Warnings = input.Warnings, Notes = input.Notes, Record = record });
    }
}
