using Stagecraft.Flow;
using Stagecraft.Formats;
using Stagecraft.Formats.Sumo;
using Stagecraft.Reports;

namespace Stagecraft.Workflows;

/// <summary>Runs SUMO on the existing timing and on a plan, as <c>stagecraft verify</c> does.</summary>
public static class VerifyWorkflow
{
    /// <summary>Runs both timings on the same seeds. Input that is not SUMO's is converted first.</summary>
    /// <param name="input">The network with its existing timing, and a plan.</param>
    /// <param name="options">By default nothing is written.</param>
    /// <param name="progress">Hears how many runs are done, and each new note and warning.</param>
    /// <param name="cancellation">Ends SUMO.</param>
    /// <exception cref="InputException">A controller has no existing timing, or the plan is not safe.</exception>
    /// <exception cref="WorkflowOptionsException">There is no plan, or the options do not fit.</exception>
    /// <exception cref="SimulationException">SUMO is missing or fails.</exception>
    /// <exception cref="OutputException">The report cannot be written. That is tried before the runs.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, and nothing is written.</exception>
    public static VerifyResult Run(
        Input input,
        VerifyOptions? options = null,
        IProgress<WorkflowProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new VerifyOptions();
        RequireInRange(options);
        input = ReadyToVerify(input);
        using var run = new WorkflowRun(input, progress);
        var report = new ReportOutput(run, options);
        var corridors = report.CorridorsIn(input.Scenario.Network);
        report.Claim();

        var simulation = InputSimulation.Of(input, options.Control, cancellation);
        run.Note(simulation.Notes);
        run.Warn([.. input.SafetyWarnings("The plan"), .. simulation.Warnings, .. simulation.Value.Existing.Warnings]);
        var runs = Simulate(simulation.Value, options, run, cancellation);
        run.Warn([.. runs.Warnings()]);
        if (report.Record("verify", CommandOptions.Of(options)) is { } record)
        {
            var scenario = input.Scenario.WithControl(options.Control);
            var study = Study.OfPlan(scenario, input.Timing.WithControl(options.Control), ModelKind.Auto, corridors);
            study = report.Annotate(study with { Safety = SafetyNotes.Of(input.Scenario, input.Timing) });
            run.Write(report.FilesOf(study with { Verified = runs.Summary, Record = record }));
        }

        return new VerifyResult(run, runs);
    }

    private static void RequireInRange(VerifyOptions options)
    {
        if (options is not { Seeds: >= 1 and <= 1000, Threads: >= 1, Step: null or (>= 0.01 and <= 1) })
        {
            throw new WorkflowOptionsException(
                "The seeds must number from 1 to 1000, the threads 1 or more, and any step must be from 0.01 to 1 s.");
        }
    }

    /// <summary>The input as the installed SUMO reads it, which is the one that runs.</summary>
    private static Input ReadyToVerify(Input input)
    {
        var plan = input.PlanPath ?? throw new WorkflowOptionsException("Give --plan the plan to simulate.");
        if (!input.Scenario.Existing.Covers(input.Scenario.Network))
        {
            throw new InputException(
                input.Path,
                "Not every controller has an existing timing to compare the plan with.",
                "Add today's timing, or use 'stagecraft convert' with --plan to simulate the plan alone.");
        }

        return input.Sumo?.Version.Source == SumoVersionSource.Option
            ? Input.Read(input.Path, input.Options with { UseInstalledSumo = true }).WithPlan(plan)
            : input;
    }

    private static PairedRuns Simulate(
        InputSimulation simulation, VerifyOptions options, WorkflowRun run, CancellationToken cancellation)
    {
        const string Simulating = "simulating";
        var (seeds, done) = (options.Seeds, 0);
        var results = new SimulatedRun[2 * seeds];
        var limits = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
        run.Working(0, Simulating);
        Parallel.ForAsync(0, results.Length, limits, async (place, stop) =>
        {
            var scenario = place < seeds ? simulation.Existing : simulation.Planned;
            results[place] = await scenario.RunAsync(seed: place % seeds + 1, options.Step, stop);
            run.Working((double)Interlocked.Increment(ref done) / results.Length, Simulating);
        }).GetAwaiter().GetResult();
        return new PairedRuns([.. results[..seeds]], [.. results[seeds..]]);
    }
}
