using Stagecraft.Flow;
using Stagecraft.Staging;

namespace Stagecraft.Search.Methods;

/// <summary>Explicit enumeration: anneals the greens and offsets of each combination of sequences.</summary>
/// <remarks>
/// Combinations are annealed a batch at a time, in step, one in each vector lane. Each has its own seed and each batch
/// its own scorer, so the threads that run them have no effect on the result.
/// </remarks>
internal sealed class Eneo
{
    private readonly SearchJob job;
    private readonly CombinationPool combinations;
    private readonly RandomPlans plans;
    private readonly Neighbourhood everywhere;
    private readonly int[] seeds;

    /// <exception cref="SearchOptionsException">There are too many combinations.</exception>
    public Eneo(SearchJob job)
    {
        this.job = job;
        var balanced = new EqualSaturationPlans(job.Space, job.Stop);
        combinations = new CombinationPool(balanced.Usual, job.Options, job.Stop);
        RequireFew(combinations.Count, job.Options.Annealing.Iterations, balanced.Usual.Length);
        plans = new RandomPlans(job.Space, balanced);
        everywhere = PlanScorer.Everywhere(job.Space);
        var random = new Random(job.Options.Seed);
        seeds = [.. Enumerable.Range(0, (int)combinations.Count.Value).Select(_ => random.Next())];
    }

    public MethodResult Run()
    {
        var batches = Enumerable.Range(0, seeds.Length).Chunk(Scorer.Batch).ToList();
        var results = new (CandidatePlan Best, SequenceCombination[] Each)?[batches.Count];
        WorkerPool.Run(batches.Count, job.Options.Threads, batch =>
        {
            if (batch == 0 || !job.Stop.IsCancellationRequested)
            {
                var annealed = Anneal(batches[batch]);
                results[batch] = (annealed.MinBy(plan => plan.Cost)!, [.. annealed.Select(combinations.Describe)]);
            }
        });

        var finished = results.Where(result => result.HasValue).Select(result => result!.Value).ToList();
        return new MethodResult(finished.MinBy(result => result.Best.Cost).Best.Settings)
        {
            Combinations = [.. finished.SelectMany(result => result.Each)],
            Warnings = [.. combinations.Warnings],
        };
    }

    private void RequireFew(Tally count, int iterations, int controllers)
    {
        var affordable = job.Parameters.MostEnumerationWork / (iterations + 1) / Math.Max(1, controllers);
        var most = Math.Min(job.Parameters.MostCombinations, affordable);
        if (count.Exact && count.Value <= most)
        {
            return;
        }

        var listed = job.Parameters.Sequences.ListedSequences;
        var problem = count.Value > most
            ? $"With {iterations:N0} iterations each it takes on at most {most:N0} combinations of sequences in this "
                + $"network, which has {(count.Exact && count.Value < long.MaxValue ? $"{count.Value:N0}" : "more")}."
            : $"A controller has too many sequences to list (over {listed:N0}, or too many stages).";
        throw new SearchOptionsException($"ENEO could not finish. {problem} Lock some controllers, keep the existing "
            + "stages or their order, ask for fewer iterations, or use CENEO or the default search.");
    }

    private CandidatePlan[] Anneal(int[] places)
    {
        var iterations = job.Options.Annealing.Iterations;
        var scorer = new PlanScorer(job.NewScorer(), everywhere);
        var randoms = Array.ConvertAll(places, place => new Random(seeds[place]));
        var drawn = places.Zip(randoms, (place, random) => plans.Start(combinations[place], random));
        var starts = scorer.Score([.. drawn]);
        AnnealingChain[] chains = [.. starts.Zip(randoms, (start, random) => new AnnealingChain(start, job, random))];
        Report();

        for (var iteration = 1; iteration <= iterations && !job.Stop.IsCancellationRequested; iteration++)
        {
            var tried = scorer.Score([.. chains.Zip(randoms, (chain, random) => plans.Near(chain.Current, random))]);
            foreach (var (chain, plan) in chains.Zip(tried))
            {
                chain.Consider(plan);
            }

            Report();
        }

        return Array.ConvertAll(chains, chain => chain.Best);

        void Report() => job.Log.Add(
            share: (double)chains.Length / seeds.Length / (iterations + 1),
            cost: chains.Min(chain => chain.Best.Cost),
            evaluations: chains.Length);
    }
}
