using System.CommandLine;
using Stagecraft.Cli.Options;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class EvaluateCommand : InputCommand
{
    private readonly Option<ModelKind> model = SearchOptionSet.Model();
    private readonly Option<ControlMode> control = SearchOptionSet.Control();
    private readonly ReportOptionSet report = new("A folder for report.html, which sets a plan beside today's timing.");

    public EvaluateCommand(Terminal terminal)
        : base("evaluate", "Measure the input's own timing, or a plan.", terminal)
    {
        AcceptPlan("A plan.json, signals.add.xml or utdf.csv to measure instead of the input's own timing.");
        report.Options.Prepend(control).Prepend(model).ToList().ForEach(Add);
    }

    protected override int Run(ParseResult parsed)
    {
        var options = report.AddedTo(
            new EvaluateOptions { Model = parsed.GetValue(model), Control = parsed.GetValue(control) }, parsed);
        var input = ReadInput(parsed);
        var result = RunWorkflow(progress => EvaluateWorkflow.Run(input, options, progress));
        var study = result.Study.WithoutBefore();
        if (WantsJson(parsed))
        {
            ShowJson(study, result.Warnings);
        }
        else
        {
            Terminal.Alert(study.Safety);
            var text = study.Text;
            Terminal.Line(text.Size);
            ShowText(text, input.PlanPath is null ? "Existing" : "Plan");
            ShowCapacity(text);
            ShowWritten(result, options.OutputFolder);
        }

        return ExitCode.Done;
    }

    private void ShowJson(Study study, ValueList<string> warnings)
    {
        var (evaluation, capacity) = (study.After.Evaluation, new CapacityJson(study, study.After));
        Terminal.Json(new
        {
            Unsafe = study.Safety.Breaches,
            Controllers = study.Scenario.Network.Controllers.Count,
            evaluation.DemandPerHour,
            Headline = new HeadlineJson(study).Alone,
            Differences = study.FindDifferences(),
            evaluation.Model,
            evaluation.Measures,
            study.After.Simulated,
            evaluation.LaneGroups,
            evaluation.Crossings,
            Actuated = study.After.EstimateActuatedGreens(),
            capacity.Hcm,
            capacity.Corridors,
            study.Safety.Flaws,
            warnings,
        });
    }

    private void ShowText(StudyText text, string heading)
    {
        Terminal.Line(text.Source);
        Terminal.Table(text.Measures(heading));
        Terminal.Differences(text, "the output of --json");
        Terminal.Line("Lane groups, by total delay:");
        Terminal.Table(text.LaneGroups(), most: 15, "the output of --json");
        if (text.Crossings() is { Rows.Count: > 0 } crossings)
        {
            Terminal.Table(crossings, most: 10, "the output of --json");
        }

        if (text.ActuatedGreens() is { Rows.Count: > 0 } greens)
        {
            Terminal.Line("The greens to expect at actuated controllers:");
            Terminal.Table(greens, most: 16, "the output of --json");
        }
    }

    private void ShowCapacity(StudyText text)
    {
        Terminal.Line(StudyText.LevelOfServiceNote);
        if (text.JunctionDetails() is [var only])
        {
            Terminal.Table(only);
        }
        else
        {
            Terminal.Table(text.Junctions(), most: 10, "the output of --json");
        }

        if (text.Bands() is { Rows.Count: > 0 } bands)
        {
            Terminal.Table(bands, most: 6, "the output of --json");
        }
    }
}
