using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;
using Stagecraft.Scenarios;
using Stagecraft.Search.Pipeline;

namespace Stagecraft.Search.Tuning;

/// <summary>
/// Fits each signalled lane group's saturation flow, so that the flow model finds the delay there that a simulation
/// found. What the model misses at a stop line thus lowers its capacity, so that it gets more green.
/// </summary>
internal static class ModelCalibration
{
    /// <summary>The best plans of a new search, on the flow model as fitted to the runs of one plan.</summary>
    public static List<CandidatePlan> Search(SearchJob job, Setting[] plan, IReadOnlyList<RunResult> runs)
    {
        var (scenario, options) = (job.Space.Scenario, job.Options);
        scenario = scenario with { Network = Fit(scenario.Network, plan.ToTiming(), runs, job.Parameters) };
        var fitted = FlowNetwork.Of(scenario.Network, scenario.Existing);
        var space = new SearchSpace(scenario, fitted, options);
        return new FlowModelSearch(job with { Space = space, NewScorer = NewScorer }).Run();

        Scorer NewScorer() => Scorers.For(options.Model, options.Objective, fitted, options.Prices);
    }

    /// <summary>For each movement, the factor that takes our own simulation's delay to another simulator's.</summary>
    public static Dictionary<string, double> Weights(RunResult[] theirs, RunResult[] ours, SearchParameters parameters)
    {
        var (added, (least, most)) = (parameters.WeightSmoothing, parameters.MovementWeight);
        return ours[0].ByMovement.Keys.ToDictionary(
            movement => movement,
            movement => Math.Clamp((LostAt(movement, theirs) + added) / (LostAt(movement, ours) + added), least, most));
    }

    /// <param name="network">As it was read.</param>
    /// <param name="timing">The timing that was simulated.</param>
    /// <param name="runs">What was found.</param>
    /// <param name="parameters">How far to go.</param>
    public static Network Fit(
        Network network, Timing timing, IReadOnlyList<RunResult> runs, SearchParameters parameters)
    {
        var (least, most) = parameters.SaturationFactor;
        var wanted = Targets(network, timing, runs);
        var factors = wanted.Keys.ToDictionary(lanes => lanes, _ => 1.0);
        for (var step = 0; step < parameters.CalibrationSteps; step++)
        {
            var change = (1 - least) / (2 << step);
            foreach (var lanes in FlowModel.Evaluate(Scaled(network, factors), timing).LaneGroups)
            {
                if (wanted.TryGetValue(lanes.Id, out var delay))
                {
                    var factor = factors[lanes.Id] + (lanes.MeanDelay > delay ? change : -change);
                    factors[lanes.Id] = Math.Min(most, factor);
                }
            }
        }

        var share = parameters.CorrectionShare;
        return Scaled(network, factors.ToDictionary(fit => fit.Key, fit => double.Lerp(1, fit.Value, share)));
    }

    /// <summary>
    /// Seconds for each PCU, less what every lane group loses anyway, in slow driving and speeding up.
    /// </summary>
    private static Dictionary<string, double> Targets(Network network, Timing timing, IReadOnlyList<RunResult> runs)
    {
        var described = network.Junctions.SelectMany(junction => junction.Approaches)
            .SelectMany(approach => approach.LaneGroups);
        var gaps = (
            from pair in described.Zip(FlowModel.Evaluate(network, timing).LaneGroups)
            where pair.Second is { Controller: not null, Flow: > 0 }
            let lost = pair.First.Movements.Sum(movement => LostAt(movement.Id, runs))
            let seen = lost / (pair.First.Flow * pair.First.Occupancy * network.Period / 3600)
            select (pair.Second.Id, Seen: seen, Gap: seen - pair.Second.MeanDelay)).ToList();
        var usual = gaps.Select(lanes => lanes.Gap).Order().ElementAtOrDefault(gaps.Count / 2);
        return gaps.ToDictionary(lanes => lanes.Id, lanes => lanes.Seen - usual);
    }

    /// <summary>The median, which a run that locked up does not move.</summary>
    private static double LostAt(string movement, IReadOnlyList<RunResult> runs) => runs
        .Select(run => run.ByMovement.GetValueOrDefault(movement).WeightedDelay)
        .Order().ElementAt((runs.Count - 1) / 2);

    private static Network Scaled(Network network, Dictionary<string, double> factors) => network.WithLaneGroups(
        lanes => lanes with { SaturationFlow = lanes.SaturationFlow * factors.GetValueOrDefault(lanes.Id, 1) });
}
