using Stagecraft.Formats;
using Stagecraft.Reports;

namespace Stagecraft.Workflows;

/// <summary>Measures an input's own timing, or its plan, as <c>stagecraft evaluate</c> does.</summary>
public static class EvaluateWorkflow
{
    /// <summary>Measures a timing even if it is not safe, and then warns of that.</summary>
    /// <param name="input">The network, with any plan.</param>
    /// <param name="options">By default nothing is written.</param>
    /// <param name="progress">Hears each new warning.</param>
    /// <param name="cancellation">Is looked at before the measuring and before the writing.</param>
    /// <exception cref="InputException">A controller has no timing.</exception>
    /// <exception cref="WorkflowOptionsException">The options do not fit each other or the input.</exception>
    /// <exception cref="OutputException">The report cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, and nothing is written.</exception>
    public static EvaluateResult Run(
        Input input,
        EvaluateOptions? options = null,
        IProgress<WorkflowProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new EvaluateOptions();
        using var run = new WorkflowRun(input, progress);
        RequireTiming(input);
        run.Warn(input.SafetyWarnings("This timing"));
        var report = new ReportOutput(run, options);
        report.Claim();
        var corridors = report.CorridorsIn(input.Scenario.Network);

        cancellation.ThrowIfCancellationRequested();
        var scenario = input.Scenario.WithControl(options.Control);
        var timing = input.Timing.WithControl(options.Control);
        var study = input.PlanPath is not null && options.OutputFolder is not null
            ? Study.OfPlan(scenario, timing, options.Model, corridors)
            : Study.OfTiming(scenario, timing, options.Model, corridors);
        study = study with { Safety = SafetyNotes.Of(input.Scenario, input.Timing) };
        run.Warn([.. study.Safety.Warnings]);
        study = report.Annotate(study) with { Record = report.Record("evaluate", CommandOptions.Of(options)) };

        cancellation.ThrowIfCancellationRequested();
        run.Write(report.FilesOf(study));
        return new EvaluateResult(run, study);
    }

    private static void RequireTiming(Input input)
    {
        if (input.DescribeUntimed() is { } untimed)
        {
            throw new InputException(
                input.PlanPath ?? input.Path,
                $"There is no timing for {untimed}.",
                "Give --plan a plan that has one; 'stagecraft optimize' writes such a plan.");
        }
    }
}
