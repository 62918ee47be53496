using Stagecraft.Plans.Choices;
using Stagecraft.Scenarios;

namespace Stagecraft.Search.Tuning;

/// <summary>
/// Tunes splits and offsets by an evolution strategy. Every run varies all controllers at once, and each learns from
/// the delay near it, so a large network needs no more runs than a small one.
/// </summary>
internal sealed class EvolutionStrategy(SearchSpace space, SimulationRuns simulation, Random random)
{
    private readonly SearchParameters parameters = space.Parameters;
    private readonly string[][] affected = AffectedMovements.In(space);

    /// <param name="plan">Where to start.</param>
    /// <param name="generations">How many.</param>
    /// <param name="spread">The standard deviation of the change in a stage's start, in seconds.</param>
    public Setting[] Tune(Setting[] plan, int generations, double spread)
    {
        var estimates = Array.ConvertAll(space.Free, controller => new StageStartEstimate(plan[controller]));
        var (weights, (firstRate, lastRate)) = (parameters.RankWeights, parameters.LearningRate);
        for (var generation = 0; generation < generations && !simulation.IsStopped; generation++)
        {
            var offspring = Enumerable.Range(0, 2 * weights.Length).Select(_ => plan.ToArray()).ToList();
            foreach (var (controller, estimate) in space.Free.Zip(estimates))
            {
                Mutate(offspring, controller, estimate, spread);
            }

            var runs = simulation.Run(offspring, 1);
            var rate = firstRate * Math.Pow(lastRate / firstRate, generation / Math.Max(1, generations - 1.0));
            foreach (var (controller, estimate) in space.Free.Zip(estimates))
            {
                var ranked = offspring.Zip(runs).OrderBy(run => CostNear(controller, run.Second[0]));
                estimate.MoveTowards(ranked.Select(run => run.First[controller]).Zip(weights), rate);
            }
        }

        var tuned = plan.ToArray();
        foreach (var (controller, estimate) in space.Free.Zip(estimates))
        {
            tuned[controller] = estimate.Nearest;
        }

        return tuned;
    }

    /// <summary>Gives one controller its settings in a generation, in pairs with opposite changes.</summary>
    private void Mutate(List<Setting[]> offspring, int controller, StageStartEstimate estimate, double spread)
    {
        for (var pair = 0; pair < offspring.Count; pair += 2)
        {
            double[] each = [.. Enumerable.Range(0, estimate.Count).Select(_ => spread * Normal())];
            var all = parameters.OffsetSpread * spread * Normal();
            offspring[pair][controller] = estimate.Moved(each, all, earlier: false);
            offspring[pair + 1][controller] = estimate.Moved(Array.ConvertAll(each, by => -by), -all, earlier: true);
        }
    }

    private double CostNear(int controller, RunResult run) =>
        affected[controller].Sum(movement => simulation.CostOf(run, movement));

    private double Normal() => 2 * (random.NextDouble() + random.NextDouble() + random.NextDouble()) - 3;
}
