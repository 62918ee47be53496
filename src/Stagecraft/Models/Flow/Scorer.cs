using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>Rates candidate changes to one timing, many at a time. It serves one thread.</summary>
/// <remarks>A cost is hours of delay an hour, weighted as <see cref="CostWeights"/> says.</remarks>
internal abstract class Scorer
{
    /// <summary>How many candidates fill the widest vector. Searches ask for multiples of it on any machine.</summary>
    public const int Batch = 16;

    /// <summary>How many candidates it has scored.</summary>
    public long Evaluations { get; protected set; }

    /// <summary>Takes these as the current greens of all controllers, and returns the whole network's cost.</summary>
    public abstract double Reset(CompactGreens[] greens);

    /// <summary>Rates candidates. Costs are comparable only within one neighbourhood.</summary>
    /// <param name="around">What changes.</param>
    /// <param name="candidates">
    /// For each candidate in turn, the greens of each controller that changes. A controller has one cycle in all.
    /// </param>
    /// <param name="costs">Receives a cost for each candidate.</param>
    public abstract void Score(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates, Span<float> costs);

    /// <summary>Whether scores there differ exactly as the whole network's costs do, and are no estimate.</summary>
    public virtual bool IsExactOn(Neighbourhood around) => false;

    /// <summary>
    /// A scorer for another thread, which shares this one's current timing; null if it cannot share that. The two may
    /// work at the same time only on neighbourhoods of which neither changes what the other reads.
    /// </summary>
    public virtual Scorer? Fork() => null;

    /// <summary>Makes one candidate the current timing.</summary>
    public abstract void Accept(Neighbourhood around, ReadOnlySpan<CompactGreens> candidate);
}
