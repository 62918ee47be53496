using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Methods;

namespace Stagecraft.Search.Rehearsal;

/// <summary>Runs plans in a simulator, on all threads. No seed is used twice, so no plan can fit one.</summary>
internal sealed class SimulationRuns(Simulate simulate, SearchJob job, Random seeds)
{
    /// <summary>Seeds below this are left to those who check a plan.</summary>
    private const int FirstSeed = 1000;

    /// <summary>How much the delay at some movements counts, where the simulator is known to misjudge it.</summary>
    public IReadOnlyDictionary<string, double> Weights { get; init; } = new Dictionary<string, double>();

    public bool AreStopped => job.Stop.IsCancellationRequested;

    /// <summary>These rehearsals, with no price on the risk of a lock-up.</summary>
    public SimulationRuns WithoutRisk() => new(Unpriced, job, seeds) { Weights = Weights };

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
        var better = all.FindAll(plan => scorer.Reset(Array.ConvertAll(plan, setting => setting.Greens)) < today);
        return better.Count > 0 ? better : all;
    }

    /// <summary>For each plan, what each of some runs found. In each run, all plans meet the same drivers.</summary>
    public RunResult[][] Run(IReadOnlyList<Setting[]> plans, int runs)
    {
        int[] drawn = [.. Enumerable.Range(0, runs).Select(_ => seeds.Next(FirstSeed, int.MaxValue))];
        var seen = new RunResult[plans.Count * runs];
        WorkerPool.Run(seen.Length, job.Options.Threads, run =>
            seen[run] = simulate(new MethodResult(plans[run / runs]).Timing, drawn[run % runs], job.Stop));
        return [.. seen.Chunk(runs)];
    }

    /// <summary>Seconds for the whole network.</summary>
    public double CostOf(RunResult run) => run.All.Cost(job.Options.StopPenalty)
        + Weights.Sum(weight => (weight.Value - 1) * Unweighted(run, weight.Key));

    /// <summary>Seconds on the way through one movement.</summary>
    public double CostOf(RunResult run, string movement) =>
        Weights.GetValueOrDefault(movement, 1) * Unweighted(run, movement);

    private RunResult Unpriced(Timing timing, int seed, CancellationToken cancellation)
    {
        var run = simulate(timing, seed, cancellation);
        return run with { All = run.All with { Risk = 0 } };
    }

    private double Unweighted(RunResult run, string movement) =>
        run.ByMovement.GetValueOrDefault(movement).Cost(job.Options.StopPenalty);
}
