namespace Stagecraft.Search;

/// <summary>Adds up the work of one search's threads, and tells the caller.</summary>
/// <param name="listener">The caller's, if any.</param>
internal sealed class ProgressLog(IProgress<SearchProgress>? listener)
{
    private static readonly SearchProgress Nothing = new(0, double.PositiveInfinity, 0);

    private readonly Lock adding = new();
    private SearchProgress sum = Nothing;
    private long earlierEvaluations;

    public long Evaluations => earlierEvaluations + sum.Evaluations;

    /// <summary>Begins another search. Only the count of evaluations runs on.</summary>
    public void StartAgain() => (earlierEvaluations, sum) = (Evaluations, Nothing);

    /// <summary>A log for a share of the work, which counts that share as its whole.</summary>
    public ProgressLog Part(double share) => new(new Relay(this, share, passesCosts: true));

    /// <summary>Likewise, for a search on another model, whose costs cannot be compared with these.</summary>
    public ProgressLog Aside(double share) => new(new Relay(this, share, passesCosts: false));

    /// <summary>Notes a share of the work that scored no plan.</summary>
    public void Add(double share) => Add(share, double.PositiveInfinity, 0);

    /// <summary>Notes a share of the work, the least cost that it found, and the plans that it scored.</summary>
    public void Add(double share, double cost, long evaluations)
    {
        lock (adding)
        {
            sum = new(Math.Min(1, sum.Done + share), Math.Min(sum.BestCost, cost), sum.Evaluations + evaluations);
            listener?.Report(sum with { Evaluations = Evaluations });
        }
    }

    private sealed class Relay(ProgressLog whole, double share, bool passesCosts) : IProgress<SearchProgress>
    {
        private SearchProgress last = Nothing;

        public void Report(SearchProgress value)
        {
            var cost = passesCosts ? value.BestCost : double.PositiveInfinity;
            whole.Add(share * (value.Done - last.Done), cost, value.Evaluations - last.Evaluations);
            last = value;
        }
    }
}
