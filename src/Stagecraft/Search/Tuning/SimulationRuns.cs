using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;
using Stagecraft.Scenarios;

namespace Stagecraft.Search.Tuning;

/// <summary>Runs plans in a simulator, on all threads. No seed is used twice, so no plan can fit one.</summary>
internal sealed class SimulationRuns(Simulate simulate, SearchJob job, Random seeds)
{
    /// <summary>Seeds below this are left to those who check a plan.</summary>
    private const int FirstSeed = 1000;

    /// <summary>How much the delay at some movements counts, where the simulator is known to misjudge it.</summary>
    public IReadOnlyDictionary<string, double> Weights { get; init; } = new Dictionary<string, double>();

    public SearchParameters Parameters => job.Parameters;

    public bool IsStopped => job.Stop.IsCancellationRequested;

    /// <summary>The same simulator, with no charge for the risk of a lock-up.</summary>
    public SimulationRuns WithoutRisk() => new(RunWithoutRisk, job, seeds) { Weights = Weights };

    /// <summary>
    /// The plans that the flow model rates better than today's timing, since no other is ever returned. If there is
    /// none, all of them.
    /// </summary>
    public List<Setting[]> Eligible(IEnumerable<Setting[]> plans)
    {
        var (scenario, all) = (job.Space.Scenario, plans.ToList());
        if (!scenario.Existing.Covers(scenario.Network))
        {
            return all;
        }

        var scorer = job.NewScorer();
        var today = scorer.Reset(FlowModel.GreensOf(scenario.Network, scenario.Existing));
        var better = all.FindAll(plan => scorer.Reset(plan.ToGreens()) < today);
        return better.Count > 0 ? better : all;
    }

    /// <summary>For each plan, what each of some runs found. In each run, all plans meet the same drivers.</summary>
    public RunResult[][] Run(IReadOnlyList<Setting[]> plans, int runs)
    {
        int[] drawn = [.. Enumerable.Range(0, runs).Select(_ => seeds.Next(FirstSeed, int.MaxValue))];
        var results = new RunResult[plans.Count * runs];
        WorkerPool.Run(results.Length, job.Options.Threads, run =>
            results[run] = simulate(plans[run / runs].ToTiming(), drawn[run % runs], job.Stop));
        return [.. results.Chunk(runs)];
    }

    /// <summary>Seconds for the whole network.</summary>
    public double CostOf(RunResult run) => run.All.Cost(job.Options.StopPenalty)
        + Weights.Sum(weight => (weight.Value - 1) * Unweighted(run, weight.Key));

    /// <summary>Seconds on the way through one movement.</summary>
    public double CostOf(RunResult run, string movement) =>
        Weights.GetValueOrDefault(movement, 1) * Unweighted(run, movement);

    private RunResult RunWithoutRisk(Timing timing, int seed, CancellationToken cancellation)
    {
        var run = simulate(timing, seed, cancellation);
        return run with { All = run.All with { Risk = 0 } };
    }

    private double Unweighted(RunResult run, string movement) =>
        run.ByMovement.GetValueOrDefault(movement).Cost(job.Options.StopPenalty);
}
