using Stagecraft.Search.Choices;
using Stagecraft.Staging;

namespace Stagecraft.Search.Methods;

/// <summary>The ways to choose one sequence for each controller.</summary>
internal sealed class Combinations
{
    private readonly SequencePool[] pools;
    private readonly bool hasRings;

    public Combinations(SearchSpace space, Setting[] usual, SearchOptions options, CancellationToken stop)
    {
        hasRings = usual.Any(setting => setting is RingSetting);
        pools = new SequencePool[usual.Length];
        WorkerPool.Run(pools.Length, options.Threads, controller =>
            pools[controller] = new SequencePool(space.Choices[controller], usual[controller], options.Seed, stop));
    }

    /// <summary>How many there are; a lower bound if a controller's sequences are only sampled.</summary>
    public Tally Count => Tally.Product([.. pools.Select(pool => new Tally(pool.Sequences.Count, !pool.IsSample))]);

    public IEnumerable<string> Warnings => hasRings
        ? OfPools.Append("This method keeps the order of phases in rings. The default one chooses lead or lag.")
        : OfPools;

    private IEnumerable<string> OfPools =>
        from pool in pools
        where pool.IsFallback || pool.IsSample
        select pool.IsFallback
            ? $"Controller '{pool.Controller}' runs only the sequence {pool.NameOf(pool.Sequences[0])}, because no "
                + "sequence of its candidate stages was found that is safe and that the options allow."
            : $"Controller '{pool.Controller}' has too many sequences to list, so {pool.Sequences.Count} were sampled.";

    /// <summary>The combination at a place in their list. The last controller's changes fastest.</summary>
    public StageLayout?[] this[int place]
    {
        get
        {
            var sequences = new StageLayout?[pools.Length];
            for (var controller = pools.Length - 1; controller >= 0; controller--)
            {
                (place, var digit) = Math.DivRem(place, pools[controller].Sequences.Count);
                sequences[controller] = pools[controller].Sequences[digit];
            }

            return sequences;
        }
    }

    public StageLayout?[] Draw(Random random) => Array.ConvertAll(pools, pool => pool.Draw(random));

    public Combination Describe(Candidate plan)
    {
        var names = pools.Zip(BalancedPlans.SequencesOf(plan.Settings), (pool, sequence) => pool.NameOf(sequence));
        return new Combination([.. names], plan.Cost);
    }
}
