using Stagecraft.Flow;
using Stagecraft.Plans.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search.Methods;

/// <summary>Hill climbing in the style of TRANSYT: fixed sequences, one cycle, and one controller at a time.</summary>
internal sealed class HillClimb
{
    private static readonly Pass[] Passes =
    [
        Pass.MediumOffsets, Pass.LargeOffsets, Pass.Splits,
        Pass.MediumOffsets, Pass.LargeOffsets, Pass.FineOffsets, Pass.Splits, Pass.FineOffsets,
    ];

    private readonly SearchJob job;
    private readonly Scorer scorer;
    private readonly Setting[] plan;
    private long reported;

    private HillClimb(SearchJob job, Setting[] start) => (this.job, scorer, plan) = (job, job.NewScorer(), start);

    private enum Pass
    {
        LargeOffsets,
        MediumOffsets,
        FineOffsets,
        Splits,
    }

    public static MethodResult Run(SearchJob job)
    {
        var plans = new EqualSaturationPlans(job.Space, job.Stop);
        var sequences = EqualSaturationPlans.SequencesOf(plans.Usual);
        var spacing = job.Parameters.HillClimbCycleSpacing;
        var trials = Enumerable.Range(0, (plans.Cycles?.Longest ?? 0) / spacing + 2)
            .Select(step => (double)step * spacing).Prepend(plans.CriticalCycle());
        int?[] cycles = [.. trials.Select(cycle => plans.CycleNear(cycle, sequences)).Distinct()];

        var results = new CandidatePlan?[cycles.Length];
        WorkerPool.Run(cycles.Length, job.Options.Threads, entry =>
        {
            if (entry == 0 || !job.Stop.IsCancellationRequested)
            {
                var climb = new HillClimb(job, plans.Of(sequences, cycles[entry]));
                results[entry] = climb.Climb(cycles[entry], 1.0 / cycles.Length);
            }
        });
        return new MethodResult(results.OfType<CandidatePlan>().MinBy(result => result.Cost)!.Settings);
    }

    private CandidatePlan Climb(int? cycle, double shareOfWork)
    {
        var best = Confirm(cycle, 0);
        foreach (var pass in Passes.TakeWhile(_ => !job.Stop.IsCancellationRequested))
        {
            foreach (var controller in job.Space.Free.TakeWhile(_ => !job.Stop.IsCancellationRequested))
            {
                Improve(controller, pass);
            }

            var reached = Confirm(cycle, shareOfWork / Passes.Length);
            best = reached.Cost < best.Cost ? reached : best;
        }

        return best;
    }

    /// <summary>Scores the whole network, since steps are scored only on their neighbourhoods.</summary>
    private CandidatePlan Confirm(int? cycle, double shareOfWork)
    {
        var cost = scorer.Reset(plan.ToGreens());
        job.Log.Add(shareOfWork, cost, scorer.Evaluations - reported);
        reported = scorer.Evaluations;
        return new CandidatePlan([.. plan], cycle, cost);
    }

    /// <summary>Takes the best step while there is one that helps.</summary>
    private void Improve(int controller, Pass pass)
    {
        var around = job.Space.Around[controller];

        // Scores shift a little once a step is taken, so without a bound the steps could repeat for ever.
        for (var steps = 0; steps < CycleSteps.Most; steps++)
        {
            Setting[] options = [plan[controller], .. StepsFrom(plan[controller], pass)];
            if (options.Length == 1)
            {
                return;
            }

            var costs = new float[options.Length];
            scorer.Score(around, Array.ConvertAll(options, option => option.Greens), costs);
            if (costs.Min() >= costs[0] * (1 - job.Parameters.LeastGain))
            {
                return;
            }

            plan[controller] = options[Array.IndexOf(costs, costs.Min())];
            scorer.Accept(around, [plan[controller].Greens]);
        }
    }

    private IEnumerable<Setting> StepsFrom(Setting setting, Pass pass)
    {
        if (pass == Pass.Splits)
        {
            return setting.OtherSplits([1], mostChanges: 1);
        }

        var (large, medium) = job.Parameters.HillClimbOffsetStep;
        var share = pass switch { Pass.LargeOffsets => large, Pass.MediumOffsets => medium, _ => 0 };
        var seconds = Math.Max(1, (int)Math.Round(share * setting.Greens.Cycle));
        return OffsetMove.Shifted(setting, [seconds, -seconds]);
    }
}
