using Stagecraft.Flow;

namespace Stagecraft.Search;

/// <summary>What every method is given.</summary>
/// <param name="Space">The plans to choose from.</param>
/// <param name="NewScorer">Makes a scorer for one thread.</param>
/// <param name="Options">The user's options.</param>
/// <param name="Log">Records the work done.</param>
/// <param name="Stop">Ends the search with the best plan so far.</param>
internal sealed record SearchJob(
    SearchSpace Space, Func<Scorer> NewScorer, SearchOptions Options, ProgressLog Log, CancellationToken Stop)
{
    public SearchParameters Parameters => Options.Parameters;

    /// <summary>The same job, for a step that is a share of its work.</summary>
    public SearchJob Part(double share) => this with { Log = Log.Part(share) };
}
