using Stagecraft.Plans.Choices;
using Stagecraft.Staging;

namespace Stagecraft.Search.Methods;

/// <summary>The ways to choose one sequence for each controller.</summary>
internal sealed class CombinationPool(Setting[] usual, SearchOptions options, CancellationToken stop)
{
    private readonly SequencePool[] pools =
        WorkerPool.Map(usual, options.Threads, setting => setting.AllSequences(options.Seed, stop));

    /// <summary>How many there are; a lower bound if a controller's sequences are only sampled.</summary>
    public Tally Count => Tally.Product([.. pools.Select(pool => new Tally(pool.Sequences.Count, !pool.IsSample))]);

    public IEnumerable<string> Warnings =>
        pools.Select(pool => pool.Warning).Union(pools.Select(pool => pool.WarningForKind)).OfType<string>();

    /// <summary>The combination at a place in their list. The last controller's changes fastest.</summary>
    public SequenceLayout?[] this[int place]
    {
        get
        {
            var sequences = new SequenceLayout?[pools.Length];
            for (var controller = pools.Length - 1; controller >= 0; controller--)
            {
                (place, var digit) = Math.DivRem(place, pools[controller].Sequences.Count);
                sequences[controller] = pools[controller].Sequences[digit];
            }

            return sequences;
        }
    }

    public SequenceLayout?[] Draw(Random random) => Array.ConvertAll(pools, pool => pool.Draw(random));

    public SequenceCombination Describe(CandidatePlan plan)
    {
        var names =
            pools.Zip(EqualSaturationPlans.SequencesOf(plan.Settings), (pool, sequence) => pool.NameOf(sequence));
        return new SequenceCombination([.. names], plan.Cost);
    }
}
