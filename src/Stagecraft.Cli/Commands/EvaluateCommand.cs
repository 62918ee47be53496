using System.CommandLine;
using Stagecraft.Cli.Options;
using Stagecraft.Flow;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Vehicles;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class EvaluateCommand : InputCommand
{
    private readonly Option<ModelKind> model = SearchOptionSet.Model();
    private readonly ReportOptionSet report = new("A folder for report.html, which sets a plan beside today's timing.");

    public EvaluateCommand(Terminal terminal)
        : base("evaluate", "Measure the input's own timing, or a plan.", terminal)
    {
        AcceptPlan("A plan.json, signals.add.xml or utdf.csv to measure instead of the input's own timing.");
        report.Options.Prepend(model).ToList().ForEach(Add);
    }

    protected override int Run(ParseResult parsed)
    {
        var options = report.AddedTo(new EvaluateOptions { Model = parsed.GetValue(model) }, parsed);
        var input = ReadInput(parsed);
        var result = RunWorkflow(progress => EvaluateWorkflow.Run(input, options, progress));
        var study = result.Study;
        if (WantsJson(parsed))
        {
            ShowJson(study, result.Warnings);
        }
        else
        {
            Terminal.Alert(study.Safety);
            Terminal.Line(Wording.Size(study.Network, study.After.Evaluation));
            ShowText(study.After.Evaluation, study.After.Simulated, input.PlanPath is null ? "Existing" : "Plan");
            ShowCapacity(study.After.Rating);
            ShowWritten(result, options.OutputFolder);
        }

        return ExitCode.Done;
    }

    private void ShowJson(Study study, ValueList<string> warnings)
    {
        var (evaluation, simulated, rating) = (study.After.Evaluation, study.After.Simulated, study.After.Rating);
        Terminal.Json(new
        {
            Unsafe = study.Safety.Breaches,
            Controllers = study.Network.Controllers.Count,
            evaluation.DemandPerHour,
            evaluation.Model,
            evaluation.Measures,
            simulated,
            evaluation.LaneGroups,
            evaluation.Crossings,
            rating.Json.Hcm,
            rating.Json.Corridors,
            study.Safety.Flaws,
            warnings,
        });
    }

    private void ShowText(Evaluation evaluation, SimulatedMeasures? simulated, string heading)
    {
        Terminal.Line(Wording.Source(evaluation));
        Terminal.Table(MeasureTables.Of(evaluation.Measures, heading));
        if (simulated is not null)
        {
            Terminal.Line(Wording.Simulated);
            Terminal.Table(MeasureTables.Simulated(before: null, simulated, heading));
        }

        Terminal.Line("Lane groups, by total delay:");
        Terminal.Table(MeasureTables.LaneGroups(before: null, evaluation), most: 15, "the output of --json");
        if (evaluation.Crossings.Count > 0)
        {
            Terminal.Table(MeasureTables.Crossings(before: null, evaluation), most: 10, "the output of --json");
        }
    }

    private void ShowCapacity(CapacityRating rating)
    {
        var hcm = new HcmTables(before: null, rating);
        Terminal.Line(hcm.Summary);
        if (hcm.Sections(rating.Network.Junctions) is [var only])
        {
            Terminal.Table(only.LaneGroups);
        }
        else
        {
            Terminal.Table(hcm.Junctions(), most: 10, "the output of --json");
        }

        if (rating.Corridors.Count > 0)
        {
            Terminal.Table(BandTable.Of(before: null, rating), most: 6, "the output of --json");
        }
    }
}
