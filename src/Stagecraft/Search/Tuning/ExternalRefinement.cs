using Stagecraft.Plans.Choices;
using Stagecraft.Scenarios;

namespace Stagecraft.Search.Tuning;

/// <summary>
/// Spends some runs of an outside simulator on a better plan. The first runs calibrate both of our models, which then
/// propose plans; most of the rest compare those; and the last decide, on new seeds, whether the winner is kept.
/// </summary>
internal sealed class ExternalRefinement(SearchJob job, Simulate external, Simulate? own, Random random)
{
    /// <summary>One to calibrate, three to compare plans, and two seeds for each plan in the last test.</summary>
    public const int FewestRuns = 8;

    private readonly SimulationRuns outside = new(external, job, random);
    private readonly SearchParameters parameters = job.Parameters;
    private readonly int runs = job.Options.RefineRuns;

    private int ToCalibrate => Math.Max(1, runs / parameters.RunsForEachCalibration);

    private int PairsToTest => Math.Max(2, runs / parameters.RunsForEachTestSeed);

    /// <param name="plans">The best so far, and then others that came near.</param>
    public MethodResult Run(List<Setting[]> plans)
    {
        var best = plans[0];
        var observed = outside.Run([best], ToCalibrate)[0];
        job.Log.Add(0.1);
        if (outside.IsStopped)
        {
            return new MethodResult(best);
        }

        var entrants = Proposals(best, observed).Take(parameters.MostChallengers - 2).Concat(plans).Prepend(best)
            .DistinctBy(plan => plan.ToTiming());
        var challengers = outside.Eligible(entrants).Where(plan => plan != best).Take(parameters.MostChallengers);
        var winners = SuccessiveHalving.Among(challengers, outside, runs - ToCalibrate - 2 * PairsToTest);
        job.Log.Add(0.4);
        var challenger = winners.FirstOrDefault(best);
        var tested = outside.Run([best, challenger], PairsToTest);
        job.Log.Add(0.2);
        if (outside.IsStopped)
        {
            return new MethodResult(best);
        }

        var refined = Compare(tested[0], tested[1]);
        return new MethodResult(refined.Kept ? challenger : best) { Refined = refined };
    }

    /// <summary>The challenger must win on most seeds, and on the capped mean.</summary>
    private Refined Compare(RunResult[] holder, RunResult[] challenger)
    {
        var (before, after) = (Array.ConvertAll(holder, outside.CostOf), Array.ConvertAll(challenger, outside.CostOf));
        var wins = SuccessiveHalving.CappedMean(after, parameters) < SuccessiveHalving.CappedMean(before, parameters)
            && 2 * after.Zip(before).Count(pair => pair.First < pair.Second) > PairsToTest;
        return new Refined(
            PairsToTest, holder.Average(run => run.MeanDelay), challenger.Average(run => run.MeanDelay), wins);
    }

    private List<Setting[]> Proposals(Setting[] best, RunResult[] observed)
    {
        var refitted = ModelCalibration.Search(job with { Log = job.Log.Aside(0.1) }, best, observed);
        if (own is null)
        {
            job.Log.Add(0.2);
            return [.. SimulationTuning.Entrants(refitted, parameters)];
        }

        var ours = new SimulationRuns(own, job, random).Run([best], parameters.SampleRuns)[0];
        var weights = ModelCalibration.Weights(observed, ours, parameters);
        var weighted = new SimulationRuns(own, job, random) { Weights = weights };
        var tuning = new SimulationTuning(job with { Log = job.Log.Aside(0.2) }, weighted, random);
        return tuning.Tune([best, .. tuning.Choose(refitted).Take(parameters.CalibratedPlansTuned)]);
    }
}
