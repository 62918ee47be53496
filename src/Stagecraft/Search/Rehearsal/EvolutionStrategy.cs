using Stagecraft.Scenarios;
using Stagecraft.Search.Choices;

namespace Stagecraft.Search.Rehearsal;

/// <summary>
/// Tunes splits and offsets by an evolution strategy. Every run nudges all controllers at once, and each learns from
/// the delay near it, so a large network needs no more runs than a small one.
/// </summary>
internal sealed class EvolutionStrategy(SearchSpace space, SimulationRuns rehearsals, Random random)
{
    /// <summary>Runs in a generation. They come in pairs with opposite nudges.</summary>
    private const int Brood = 8;

    /// <summary>How many times further a whole controller is nudged than one stage, since that costs less.</summary>
    private const double OffsetReach = 2.8;

    /// <summary>
    /// How far the estimate moves in the first generation, as a multiple of the way to the best runs, and in the last.
    /// Long strides get there sooner, and short ones average out the noise.
    /// </summary>
    private const double FirstStride = 1.6, LastStride = 0.48;

    /// <summary>How much the best run of a generation counts, the second best, and so on.</summary>
    private static readonly double[] Shares = [0.45, 0.3, 0.17, 0.08];

    private readonly string[][] surroundings = AffectedMovements.In(space);

    /// <param name="plan">Where to start.</param>
    /// <param name="generations">How many.</param>
    /// <param name="spread">The standard deviation of a stage's nudge, in seconds.</param>
    public Setting[] Tune(Setting[] plan, int generations, double spread)
    {
        var estimates =
            space.Free.Select(controller => new StageStartEstimate(plan[controller], space.Choices[controller]))
            .ToList();
        for (var generation = 0; generation < generations && !rehearsals.AreStopped; generation++)
        {
            var brood = Enumerable.Range(0, Brood).Select(_ => plan.ToArray()).ToList();
            foreach (var (controller, estimate) in space.Free.Zip(estimates))
            {
                Nudge(brood, controller, estimate, spread);
            }

            var runs = rehearsals.Run(brood, 1);
            var stride = FirstStride * Math.Pow(LastStride / FirstStride, generation / Math.Max(1, generations - 1.0));
            foreach (var (controller, estimate) in space.Free.Zip(estimates))
            {
                var ranked = brood.Zip(runs).OrderBy(run => CostNear(controller, run.Second[0]));
                estimate.MoveTowards(ranked.Select(run => run.First[controller]).Zip(Shares), stride);
            }
        }

        var tuned = plan.ToArray();
        foreach (var (controller, estimate) in space.Free.Zip(estimates))
        {
            tuned[controller] = estimate.Nearest;
        }

        return tuned;
    }

    private void Nudge(List<Setting[]> brood, int controller, StageStartEstimate estimate, double spread)
    {
        for (var pair = 0; pair < brood.Count; pair += 2)
        {
            double[] each = [.. Enumerable.Range(0, estimate.Count).Select(_ => spread * Normal())];
            var all = OffsetReach * spread * Normal();
            brood[pair][controller] = estimate.Moved(each, all, earlier: false);
            brood[pair + 1][controller] = estimate.Moved(Array.ConvertAll(each, by => -by), -all, earlier: true);
        }
    }

    private double CostNear(int controller, RunResult run) =>
        surroundings[controller].Sum(movement => rehearsals.CostOf(run, movement));

    private double Normal() => 2 * (random.NextDouble() + random.NextDouble() + random.NextDouble()) - 3;
}
