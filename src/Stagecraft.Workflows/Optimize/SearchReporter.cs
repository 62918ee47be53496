using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Puts a search's progress into words, and passes it on.</summary>
internal sealed class SearchReporter(SearchOptions options, IProgress<WorkflowProgress> progress)
    : IProgress<SearchProgress>
{
    private const string Searching = "searching";

    public void Start(Scenario scenario, CancellationToken cancellation)
    {
        if (options.Method == Method.Eneo)
        {
            StateCostOfEneo(scenario, cancellation);
        }

        progress.Report(new WorkflowProgress(ProgressKind.Working, Searching));
    }

    public void Report(SearchProgress value)
    {
        var text = options.Objective == Objective.Delay
            ? $"best so far {Wording.Number(value.BestCost, 2)} PCU-h/h"
            : Searching;
        progress.Report(new WorkflowProgress(ProgressKind.Working, text) { Done = value.Done, Search = value });
    }

    /// <summary>A count that is far too large is left to the search, which refuses it.</summary>
    private void StateCostOfEneo(Scenario scenario, CancellationToken cancellation)
    {
        var combinations = Optimizer.CountCombinations(scenario, options, cancellation);
        if (combinations.Exact && combinations.Value <= int.MaxValue)
        {
            var count = (long)combinations.Value;
            var cost = $"Combinations of sequences for ENEO to anneal: {Wording.Number(count)}. "
                + $"That takes {Wording.Number(count * (options.Annealing.Iterations + 1))} evaluations.";
            progress.Report(new WorkflowProgress(ProgressKind.Note, cost));
        }
    }
}
