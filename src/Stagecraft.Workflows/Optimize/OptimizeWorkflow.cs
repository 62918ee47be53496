using Stagecraft.Formats;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Finds the safe plan with the least delay, as <c>stagecraft optimize</c> does.</summary>
public static class OptimizeWorkflow
{
    /// <summary>Writes <c>plan.json</c>, the plan in the input's own format, and <c>report.html</c>.</summary>
    /// <param name="input">If it has a plan, that takes the place of the existing timing.</param>
    /// <param name="options">By default everything may change, and nothing is written.</param>
    /// <param name="progress">Hears how far the search has come, and each new warning.</param>
    /// <param name="cancellation">Ends the search early. The best plan so far is then written and returned.</param>
    /// <exception cref="InputException">The input's plan is not safe.</exception>
    /// <exception cref="WorkflowOptionsException">The options do not fit each other or the input.</exception>
    /// <exception cref="SearchOptionsException">The same for the search's options.</exception>
    /// <exception cref="NoFeasiblePlanException">No safe plan meets the constraints.</exception>
    /// <exception cref="SimulationException">SUMO is to refine the plan, but is missing or fails.</exception>
    /// <exception cref="OutputException">A file cannot be written. That is tried before the search.</exception>
    public static OptimizeResult Run(
        Input input,
        OptimizeOptions? options = null,
        IProgress<WorkflowProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new OptimizeOptions();
        using var run = new WorkflowRun(input, progress);
        input.RequireSafePlan();
        var scenario = input.PlanPath is null ? input.Scenario : input.Scenario.StartingFrom(input.Timing);
        var (search, report) = (SearchOptionsOf(options), new ReportOutput(run, options));
        var outputs = PlanOutputs.For(input, options);
        var corridors = report.CorridorsIn(scenario.Network);
        var record = report.Record("optimize", CommandOptions.Of(search));
        run.Claim(outputs.Select(output => output.Path));
        report.Claim();
        if (search.RefineRuns > 0 && input.Sumo is { } sumo)
        {
            SumoSimulation.Of(sumo).RequireInstalled();
        }

        var result = Search(scenario, search, progress, cancellation);
        run.Warn([.. InputWarnings.OfBreaches(scenario, scenario.Existing, "The existing timing"), .. result.Warnings]);
        var suggestion = CycleSuggestion.After(scenario, search, result.Timing);
        var study = Study.Of(scenario, result, corridors, search.Threads) with
        {
            Suggestions = suggestion is null ? [] : [suggestion.ForCommand],
            Record = record is null ? null : record with { Options = RunRecorder.ValuesOf(search) },
        };
        run.Warn([.. study.Safety.Warnings]);
        study = report.Annotate(study);
        run.Write([.. outputs.Select(output => output.FileOf(study)), .. report.FilesOf(study)]);
        return new OptimizeResult(run, result, study, suggestion);
    }

    private static SearchOptions SearchOptionsOf(OptimizeOptions options) => options.Search with
    {
        Explain = options.Search.Explain || options.OutputFolder is not null,
        Annealing = options.Search.Annealing with { KeepTrace = options.TraceFile is not null },
    };

    private static SearchResult Search(
        Scenario scenario, SearchOptions options, IProgress<WorkflowProgress>? progress, CancellationToken cancellation)
    {
        if (progress is null)
        {
            return Optimizer.Optimize(scenario, options, progress: null, cancellation);
        }

        var reporter = new SearchReporter(options, progress);
        reporter.Start(scenario, cancellation);
        return Optimizer.Optimize(scenario, options, reporter, cancellation);
    }
}
