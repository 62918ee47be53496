using System.CommandLine;
using Stagecraft.Flow;
using Stagecraft.Formats.Files;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Vehicles;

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
        var input = ReadInput(parsed);
        if (input.Untimed() is { } untimed)
        {
            throw Input.Fault(
                PlanPath(parsed) ?? input.Path,
                $"There is no timing for {untimed}.",
                "Give --plan a plan that has one; 'stagecraft optimize' writes such a plan.");
        }

        var warnings = input.SafetyWarnings("This timing");
        Terminal.Warn(warnings);

        using var files = new OutputFiles();
        report.Claim(parsed, input, files);

        var (network, kind) = (input.Scenario.Network, parsed.GetValue(model));
        var corridors = report.CorridorsIn(parsed, network);
        var compares = PlanPath(parsed) is not null && report.FolderIn(parsed) is not null;
        var study = compares
            ? Study.OfPlan(input.Scenario, input.Timing, kind, corridors)
            : Study.OfTiming(input.Scenario, input.Timing, kind, corridors);
        study = study with { Warnings = [.. input.Warnings, .. warnings, .. study.Safety.Warnings] };
        var (wrote, leftOver) = report.Write(parsed, input, study, files);
        Terminal.Warn([.. study.Safety.Warnings, .. leftOver]);
        var (evaluation, simulated, rating) = (study.After.Evaluation, study.After.Simulated, study.After.Rating);
        if (WantsJson(parsed))
        {
            Terminal.Json(new
            {
                Unsafe = study.Safety.Breaches,
                Controllers = network.Controllers.Count,
                evaluation.DemandPerHour,
                evaluation.Model,
                evaluation.Measures,
                simulated,
                evaluation.LaneGroups,
                evaluation.Crossings,
                rating.Json.Hcm,
                rating.Json.Corridors,
                study.Safety.Flaws,
                Warnings = study.Warnings.Concat(leftOver),
            });
        }
        else
        {
            Terminal.Alert(study.Safety);
            Terminal.Line(Wording.Size(network, evaluation));
            ShowText(evaluation, simulated, PlanPath(parsed) is null ? "Existing" : "Plan");
            ShowCapacity(rating);
            if (wrote is not null)
            {
                Terminal.Line(wrote);
            }
        }

        return ExitCode.Done;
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
