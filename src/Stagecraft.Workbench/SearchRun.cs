using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Search;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench;

/// <summary>A search from the current plan, on other threads.</summary>
internal sealed class SearchRun : IProgress<WorkflowProgress>, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly Task<OptimizeResult> task;

    /// <exception cref="SearchOptionsException">The request is out of range.</exception>
    public SearchRun(WorkspaceState work, SearchRequest request)
    {
        var (start, options) = (work.Scenario.StartingFrom(work.Timing), request.ToOptions());
        if (work.Network.Controllers.All(controller => controller.Locked || options.Locked.Contains(controller.Id)))
        {
            throw new RefusalException("There is no controller to optimise. Select one that is not locked.");
        }

        Optimizer.CheckOptions(start, options);
        task = Task.Factory.StartNew(
            () => OptimizeWorkflow.Run(Input.Of(start), new OptimizeOptions { Search = options }, this, stop.Token),
            TaskCreationOptions.LongRunning);
    }

    public bool IsOver => task.IsCompleted;

    public SearchStatus Progress { get; private set; } = new(0, "Starting.");

    public void Report(WorkflowProgress value)
    {
        if (value.Search is { } search)
        {
            Progress = new(search.Done, $"Tried {Wording.Count(search.Evaluations, "plan")}.");
        }
    }

    /// <summary>Why a search ended without a plan.</summary>
    public static string Explain(Exception failure) => failure is NoFeasiblePlanException or SearchOptionsException
        ? $"The search found no plan. {failure.Message}"
        : InternalFault.Describe(failure);

    /// <summary>Ends it soon, with the best plan so far.</summary>
    public void Stop() => stop.Cancel();

    public void WhenOver(Action action) => task.ContinueWith(_ => action(), TaskScheduler.Default);

    public void Wait() => Task.WaitAny(task);

    /// <summary>Once it is over: its plan, or null if it found none, and messages for the user.</summary>
    public (Timing? Timing, IReadOnlyList<string> Messages) Outcome()
    {
        if (task.Exception?.InnerException is { } failure)
        {
            return (null, [Explain(failure)]);
        }

        var (result, headline) = (task.Result.Search, task.Result.Study.Headline);
        var summary = $"The search tried {Wording.Count(result.Evaluations, "plan")}.";
        if (result.SimulatedAfter is not null)
        {
            var delay = Wording.Change(headline.Before?.MeanDelay, headline.After.MeanDelay, 1);
            summary += $" Delay by {headline.Model.InWords()}: {delay} s a trip.";
        }

        string[] suggestions = task.Result.CycleSuggestion is { } suggestion ? [InWords(suggestion)] : [];
        return (result.Timing, [summary, .. suggestions, .. result.Warnings]);
    }

    public void Dispose() => stop.Dispose();

    private static string InWords(CycleSuggestion suggestion) => suggestion.Wider is var (shortest, longest)
        ? $"{suggestion.Finding} To try that, set the cycle's limits under Optimise to {shortest} and {longest} s."
        : suggestion.Finding;
}

/// <summary>How far a search has come: a share from 0 to 1, and words.</summary>
internal sealed record SearchStatus(double Done, string Words);
