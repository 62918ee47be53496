using Stagecraft.Reports.Comparisons;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Runs search methods over several seeds, as <c>stagecraft compare</c> does.</summary>
public static class CompareWorkflow
{
    /// <summary>Runs one search at a time, so that none slows another.</summary>
    /// <param name="input">The network with its existing timing. Any plan is not used.</param>
    /// <param name="options">By default every method gets five runs, and nothing is written.</param>
    /// <param name="progress">Hears which run is going, and each new warning.</param>
    /// <param name="cancellation">Ends the comparison early, with the runs that are finished.</param>
    /// <exception cref="WorkflowOptionsException">The number of seeds is out of range.</exception>
    /// <exception cref="SearchOptionsException">Every run refused the search's options.</exception>
    /// <exception cref="NoFeasiblePlanException">No run found a plan that meets the constraints.</exception>
    /// <exception cref="OutputException">A file cannot be written. That is tried before the runs.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before any run was finished.</exception>
    public static CompareResult Run(
        Input input,
        CompareOptions? options = null,
        IProgress<WorkflowProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new CompareOptions();
        if (options.Seeds is < 1 or > 1000)
        {
            throw new WorkflowOptionsException("The seeds must number from 1 to 1000.");
        }

        using var run = new WorkflowRun(input, progress);
        if (options.OutputFolder is { } folder)
        {
            run.Claim(MethodComparison.FileNames.Select(name => Path.Combine(folder, name)));
            run.ClaimFolder(folder);
        }

        // Methods are compared in the flow model, so none may have a simulation's help.
        var search = options.Search with { Rehearse = false };
        var methods = options.Methods.Count > 0 ? [.. options.Methods.Distinct()] : Enum.GetValues<Method>();
        var runner = new ComparisonRunner(input.Scenario, search, methods, options.Seeds);
        var comparison = runner.Run(run.Working, cancellation);
        run.Warn(comparison.Warnings);
        run.Write(FilesOf(comparison, options.OutputFolder));
        return new CompareResult(run, comparison);
    }

    private static List<OutputFile> FilesOf(MethodComparison comparison, string? folder) => folder is null
        ? []
        : [.. comparison.Files().Select(file => new OutputFile(Path.Combine(folder, file.Name), file.Write))];
}
