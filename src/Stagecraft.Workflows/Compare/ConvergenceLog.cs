using Stagecraft.Search;
using Improvement = (long Evaluations, double Cost);

namespace Stagecraft.Workflows;

/// <summary>Notes each better plan that a search reports, from whichever of its threads.</summary>
/// <param name="onProgress">Hears the share of the search that is done.</param>
internal sealed class ConvergenceLog(Action<double> onProgress) : IProgress<SearchProgress>
{
    private readonly Lock gate = new();
    private readonly List<Improvement> steps = [];
    private Improvement latest = (0, double.PositiveInfinity);

    /// <summary>To be read once the search is over.</summary>
    public IReadOnlyList<Improvement> Steps => steps;

    public void Report(SearchProgress value)
    {
        lock (gate)
        {
            if (value.BestCost < latest.Cost)
            {
                // One thread's report can overtake another's.
                latest = (Math.Max(value.Evaluations, latest.Evaluations), value.BestCost);
                steps.Add(latest);
            }

            onProgress(value.Done);
        }
    }
}
