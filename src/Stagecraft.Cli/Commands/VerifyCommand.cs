using System.CommandLine;
using Stagecraft.Cli.Options;
using Stagecraft.Plans;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class VerifyCommand : InputCommand
{
    private static readonly VerifyOptions Usual = new();

    private readonly Interruption interruption;
    private readonly Option<ControlMode> control = SearchOptionSet.Control();
    private readonly ReportOptionSet report = new("A folder for report.html, with SUMO's results.");

    private readonly Option<int?> seeds = new("--seeds")
    {
        Description = $"How many runs each timing gets, with SUMO's seeds from 1 up. {Usual.Seeds} by default.",
        HelpName = "N",
        CustomParser = given => OptionValues.Count(given, most: 1000),
    };

    private readonly Option<int?> threads = new("--threads")
    {
        Description = "The most runs at a time. One for each core by default.",
        HelpName = "N",
        CustomParser = OptionValues.Threads,
    };

    private readonly Option<double?> step = new("--step")
    {
        Description = "Seconds in SUMO's step, in place of the scenario's. A longer one is faster, but less exact.",
        HelpName = "SECONDS",
        CustomParser = OptionValues.Step,
    };

    public VerifyCommand(Terminal terminal, Interruption interruption)
        : base("verify", "Run SUMO on the existing timing and on a plan, and compare them.", terminal)
    {
        this.interruption = interruption;
        AcceptPlan("The plan.json, signals.add.xml or utdf.csv to simulate.");
        Add(seeds);
        Add(threads);
        Add(step);
        Add(control);
        report.Options.ToList().ForEach(Add);
    }

    protected override bool RunsSumo => true;

    protected override int Run(ParseResult parsed)
    {
        if (PlanPath(parsed) is null)
        {
            throw new UsageException("Give --plan the plan to simulate.");
        }

        var options = report.AddedTo(OptionsIn(parsed), parsed);
        var input = ReadInput(parsed);
        var cancellation = interruption.Defer();
        var result = RunWorkflow(progress => VerifyWorkflow.Run(input, options, progress, cancellation));
        if (WantsJson(parsed))
        {
            var runs = result.Before.Select((run, i) => new { Seed = i + 1, Before = run, After = result.After[i] });
            Terminal.Json(new { options.Seeds, result.Figures, runs, result.Warnings });
        }
        else
        {
            Terminal.Line(result.Summary.Method);
            Terminal.Table(result.Summary.Table);
            Terminal.Line(result.Summary.Verdict);
            ShowWritten(result, options.OutputFolder);
        }

        return ExitCode.Done;
    }

    private VerifyOptions OptionsIn(ParseResult parsed) => new()
    {
        Seeds = parsed.GetValue(seeds) ?? Usual.Seeds,
        Threads = parsed.GetValue(threads) ?? Usual.Threads,
        Step = parsed.GetValue(step),
        Control = parsed.GetValue(control),
    };
}
