using System.CommandLine;
using Stagecraft.Flow;
using Stagecraft.Formats.Files;
using Stagecraft.Formats.Sumo.Simulation;
using Stagecraft.Reports;
using Stagecraft.Reports.Verification;

namespace Stagecraft.Cli.Commands;

internal sealed class VerifyCommand : InputCommand
{
    private const int UsualSeeds = 8;

    private static readonly (string Key, string Heading, int Decimals, Func<SimulatedRun, double> Of)[] Figures =
    [
        ("delay", "Delay (s a trip)", 1, run => run.Delay),
        ("stops", "Stops a trip", 2, run => run.Stops),
        ("carbonDioxide", "CO2 (g a trip)", 0, run => run.CarbonDioxide),
        ("teleports", "Teleports", 1, run => run.Teleports),
        ("collisions", "Collisions", 1, run => run.Collisions),
        ("unfinished", "Unfinished trips", 1, run => run.Unfinished),
    ];

    private readonly Interruption interruption;
    private readonly ReportOptionSet report = new("A folder for report.html, with SUMO's results.");

    private readonly Option<int?> seeds = new("--seeds")
    {
        Description = $"How many runs each timing gets, with SUMO's seeds from 1 up. {UsualSeeds} by default.",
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
        report.Options.ToList().ForEach(Add);
    }

    protected override bool RunsSumo => true;

    protected override int Run(ParseResult parsed)
    {
        var plan = PlanPath(parsed) ?? throw new UsageException("Give --plan the plan to simulate.");
        var input = ReadInput(parsed);
        if (!input.Scenario.Existing.Covers(input.Scenario.Network))
        {
            throw Input.Fault(
                input.Path,
                "Not every controller has an existing timing to compare the plan with.",
                "Add today's timing, or use 'stagecraft convert' with --plan to simulate the plan alone.");
        }

        var corridors = report.CorridorsIn(parsed, input.Scenario.Network);
        var cancellation = interruption.Defer();
        using var files = new OutputFiles();
        report.Claim(parsed, input, files);

        var study = SumoStudy.Of(input, plan, cancellation);
        study = study with { Simulator = study.Simulator with { Step = parsed.GetValue(step) } };
        input = Noted(input, study.Notes);
        string[] warnings = [.. input.SafetyWarnings("The plan"), .. study.Warnings, .. study.Simulator.Warnings];
        Terminal.Warn(warnings);

        var count = parsed.GetValue(seeds) ?? UsualSeeds;
        var atOnce = parsed.GetValue(threads) ?? Environment.ProcessorCount;
        var (before, after) = Simulate(study, count, atOnce, cancellation);
        var figures = Figures.ToDictionary(
            figure => figure.Key,
            figure => PairedFigure.Of([.. before.Select(figure.Of)], [.. after.Select(figure.Of)]));
        var verified = new VerificationResult(
            $"Means over {Wording.Count(count, "seed")}, with their 95% confidence intervals:",
            VerificationTable.Of(Figures.Select(row => (row.Heading, row.Decimals, figures[row.Key]))),
            figures["delay"]);
        string[] found = [.. VerifyWarnings.In(before, after)];
        ValueList<string> allWarnings = [.. input.Warnings, .. warnings, .. found];
        var (wrote, leftOver) =
            report.FolderIn(parsed) is null ? (null, []) : report.Write(parsed, input, Studied(), files);
        Terminal.Warn([.. found, .. leftOver]);
        if (WantsJson(parsed))
        {
            var runs = before.Select((run, i) => new { Seed = i + 1, Before = run, After = after[i] });
            Terminal.Json(new { Seeds = count, figures, runs, Warnings = allWarnings.Concat(leftOver) });
        }
        else
        {
            ShowText(verified, wrote);
        }

        return ExitCode.Done;

        Study Studied() => Study.OfPlan(input.Scenario, input.Timing, ModelKind.Auto, corridors) with
        {
            Verified = verified,
            Warnings = allWarnings,
        };
    }

    private void ShowText(VerificationResult verified, string? wrote)
    {
        Terminal.Line(verified.Method);
        Terminal.Table(verified.Table);
        Terminal.Line(verified.Verdict);
        if (wrote is not null)
        {
            Terminal.Line(wrote);
        }
    }

    private (SimulatedRun[] Before, SimulatedRun[] After) Simulate(
        SumoStudy study, int count, int atOnce, CancellationToken cancellation)
    {
        var runs = new SimulatedRun[2 * count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
        var done = 0;
        return Terminal.WithProgressBar(show =>
        {
            Parallel.ForAsync(0, runs.Length, options, async (run, stop) =>
            {
                var signals = run < count ? study.Existing : study.Planned;
                runs[run] = await study.Simulator.RunCountingCollisionsAsync(signals, run % count + 1, stop);
                show((double)Interlocked.Increment(ref done) / runs.Length, "simulating");
            }).GetAwaiter().GetResult();
            return (runs[..count], runs[count..]);
        });
    }
}
