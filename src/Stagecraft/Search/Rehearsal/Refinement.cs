using Stagecraft.Scenarios;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Methods;

namespace Stagecraft.Search.Rehearsal;

/// <summary>
/// Spends some runs of an outside simulator on a better plan. The first runs calibrate both of our models, which then
/// propose plans; most of the rest race those; and the last decide, on new seeds, whether the winner is kept.
/// </summary>
internal sealed class Refinement(SearchJob job, Simulate sumoRunner, Simulate? own, Random random)
{
    /// <summary>One to calibrate, three for a race, and two seeds for each plan in the last test.</summary>
    public const int FewestRuns = 8;

    private const int MostChallengers = 8;

    private readonly SimulationRuns outside = new(sumoRunner, job, random);
    private readonly int runs = job.Options.RefineRuns;

    private int ToCalibrate => Math.Max(1, runs / 15);

    private int PairsToTest => Math.Max(2, runs / 8);

    /// <param name="plans">The best so far, and then others that came near.</param>
    public MethodResult Run(List<Setting[]> plans)
    {
        var best = plans[0];
        var seen = outside.Run([best], ToCalibrate)[0];
        job.Log.Add(0.1);
        if (outside.AreStopped)
        {
            return new MethodResult(best);
        }

        var entrants = Proposals(best, seen).Take(MostChallengers - 2).Concat(plans).Prepend(best)
            .DistinctBy(plan => new MethodResult(plan).Timing);
        var challengers = outside.Eligible(entrants).Where(plan => plan != best).Take(MostChallengers);
        var raced = SuccessiveHalving.Among(challengers, outside, runs - ToCalibrate - 2 * PairsToTest);
        job.Log.Add(0.4);
        var challenger = raced.FirstOrDefault(best);
        var tested = outside.Run([best, challenger], PairsToTest);
        job.Log.Add(0.2);
        if (outside.AreStopped)
        {
            return new MethodResult(best);
        }

        var costs = Array.ConvertAll(tested, plan => plan.Select(run => outside.CostOf(run)).ToList());
        var wins = SuccessiveHalving.Typical(costs[1]) < SuccessiveHalving.Typical(costs[0])
            && 2 * costs[1].Zip(costs[0]).Count(pair => pair.First < pair.Second) > PairsToTest;
        var delays = Array.ConvertAll(tested, plan => plan.Average(run => run.MeanDelay));
        return new MethodResult(
            wins ? challenger : best)
        { Refined = new Refined(PairsToTest, delays[0], delays[1], wins) };
    }

    private List<Setting[]> Proposals(Setting[] best, RunResult[] seen)
    {
        var refitted = Calibration.Search(job with { Log = job.Log.Aside(0.1) }, best, seen);
        if (own is null)
        {
            job.Log.Add(0.2);
            return [.. SimulationTuning.Entrants(refitted)];
        }

        var ours = new SimulationRuns(own, job, random).Run([best], runs: 4)[0];
        var weighted = new SimulationRuns(own, job, random) { Weights = Calibration.Weights(seen, ours) };
        var polish = new SimulationTuning(job with { Log = job.Log.Aside(0.2) }, weighted, random);
        return polish.Tune([best, .. polish.Choose(refitted).Take(3)]);
    }
}
