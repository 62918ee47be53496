using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Comparisons;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Runs methods over seeds, one run at a time so that none slows another.</summary>
/// <param name="scenario">What to search.</param>
/// <param name="options">The same for every run, but for the method. Seeds count up from theirs.</param>
/// <param name="methods">The methods, in the order in which they are shown.</param>
/// <param name="seeds">How many runs each gets.</param>
internal sealed class ComparisonRunner(Scenario scenario, SearchOptions options, Method[] methods, int seeds)
{
    private readonly List<(Method Method, MethodRun Run, SearchResult Result)> finished = [];
    private readonly List<(Method Method, int Seed, Exception Error)> refused = [];

    /// <summary>Once cancelled, it returns the runs that are finished. Half a run would misjudge its method.</summary>
    /// <param name="show">Hears the share of the work that is done, and which run is going, on any thread.</param>
    /// <param name="cancellation">Ends the comparison early.</param>
    public MethodComparison Run(Action<double, string> show, CancellationToken cancellation)
    {
        // The methods take turns, so that an interrupted comparison is still a fair one.
        var turns = Enumerable.Range(0, seeds).SelectMany(_ => methods, (round, method) => (method, round)).ToList();
        foreach (var (place, (method, round)) in turns.Index().TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            var run = options with { Method = method, Seed = options.Seed + round };
            var name = $"{Wording.Name(method)}, seed {run.Seed}";
            show((double)place / turns.Count, name);
            Try(run, new ConvergenceLog(done => show((place + done) / turns.Count, name)), cancellation);
        }

        if (finished.Count == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            throw AllRefused();
        }

        return Outcome(turns.Count);
    }

    private void Try(SearchOptions run, ConvergenceLog log, CancellationToken cancellation)
    {
        try
        {
            var result = Optimizer.Optimize(scenario, run, log, cancellation);
            if (cancellation.IsCancellationRequested)
            {
                return;
            }

            finished.Add((run.Method, MethodRun.Of(scenario.Network, run, result, log.Steps), result));
        }
        catch (Exception error) when (error is SearchOptionsException or NoFeasiblePlanException)
        {
            if (!cancellation.IsCancellationRequested)
            {
                refused.Add((run.Method, run.Seed, error));
            }
        }
    }

    private Exception AllRefused()
    {
        var reasons = string.Join('\n', refused.Select(refusal => refusal.Error.Message).Distinct());
        return refused.Exists(refusal => refusal.Error is NoFeasiblePlanException)
            ? new NoFeasiblePlanException(reasons)
            : new SearchOptionsException(reasons);
    }

    private MethodComparison Outcome(int planned)
    {
        var runs = finished.Select(each => each.Run).OrderBy(run => Array.IndexOf(methods, run.Method));
        var refusals =
            from refusal in refused
            group refusal.Seed by (refusal.Method, Reason: refusal.Error.Message.ReplaceLineEndings(" ")) into same
            select new MethodRefusal(same.Key.Method, [.. same], same.Key.Reason);
        var done = finished.Count + refused.Count;
        string[] cutShort = done < planned ? [$"Interrupted: only {done} of {planned} runs are shown."] : [];
        return new MethodComparison(scenario.Network, options, [.. runs], [.. refusals])
        {
            Warnings = [.. Warnings(), .. cutShort],
        };
    }

    /// <summary>Each once, with the methods that gave it unless all did.</summary>
    private IEnumerable<string> Warnings()
    {
        var running = finished.DistinctBy(run => run.Method).Count();
        return
            from run in finished
            from warning in WarningsOf(run.Result)
            group Wording.Name(run.Method) by warning into same
            let names = same.Distinct().ToList()
            select names.Count == running ? same.Key : $"{string.Join(", ", names)}: {same.Key}";
    }

    /// <summary>A search that loses to the existing timing ends by warning that it keeps it. We do not.</summary>
    private static IEnumerable<string> WarningsOf(SearchResult result) => ReferenceEquals(result.After, result.Found)
        ? result.Warnings
        : result.Warnings.SkipLast(1).Append("A run lost to the existing timing, which optimize would keep.");
}
