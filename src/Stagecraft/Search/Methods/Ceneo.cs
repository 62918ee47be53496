namespace Stagecraft.Search.Methods;

/// <summary>
/// The paper's method. Each external iteration draws new greens and offsets, and its internal iterations try them with
/// the current combination of sequences and with others drawn at random. The best of those faces Metropolis's rule.
/// </summary>
internal static class Ceneo
{
    public static MethodResult Run(SearchJob job)
    {
        var annealing = job.Options.Annealing;
        var balanced = new EqualSaturationPlans(job.Space, job.Stop);
        var combinations = new CombinationPool(balanced.Usual, job.Options, job.Stop);
        var plans = new RandomPlans(job.Space, balanced);
        var scorer = new PlanScorer(job.NewScorer(), PlanScorer.Everywhere(job.Space));
        var random = new Random(job.Options.Seed);

        var chain = new AnnealingChain(scorer.Score([plans.Start(combinations.Draw(random), random)])[0], job, random);
        job.Log.Add(0, chain.Best.Cost, evaluations: 1);

        var trace = new List<AnnealingStep>();
        for (var iteration = 1; iteration <= annealing.Iterations && !job.Stop.IsCancellationRequested; iteration++)
        {
            var near = plans.Near(chain.Current, random);
            var others = Enumerable.Range(1, annealing.InnerIterations - 1)
                .Select(_ => plans.With(combinations.Draw(random), near));
            var tried = scorer.Score([near, .. others]);
            var (best, temperature) = (tried.Index().MinBy(plan => plan.Item.Cost), chain.Temperature);
            var accepted = chain.Consider(best.Item);

            job.Log.Add(1.0 / annealing.Iterations, chain.Best.Cost, tried.Length);
            if (annealing.KeepTrace)
            {
                trace.AddRange(tried.Select((plan, place) => new AnnealingStep(
                    iteration, place + 1, combinations.Describe(plan), temperature, accepted && place == best.Index)));
            }
        }

        return new MethodResult(chain.Best.Settings) { Trace = [.. trace], Warnings = [.. combinations.Warnings] };
    }
}
