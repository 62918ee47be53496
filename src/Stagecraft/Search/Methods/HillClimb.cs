using Stagecraft.Flow;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search.Methods;

/// <summary>Hill climbing in the style of TRANSYT: fixed sequences, one cycle, and one controller at a time.</summary>
internal sealed class HillClimb
{
    /// <summary>Seconds between the cycles that are climbed, where there is a range.</summary>
    private const int CycleSpacing = 10;

    /// <summary>The share of the cost by which a step must win, so that rounding cannot keep a climb going.</summary>
    private const double LeastGain = 1e-5;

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
        var plans = new BalancedPlans(job.Space, job.Stop);
        var sequences = BalancedPlans.SequencesOf(plans.Usual);
        var ladder = Enumerable.Range(0, (plans.Cycles?.Longest ?? 0) / CycleSpacing + 2)
            .Select(rung => (double)rung * CycleSpacing).Prepend(plans.CriticalCycle());
        int?[] cycles = [.. ladder.Select(cycle => plans.CycleNear(cycle, sequences)).Distinct()];

        var summits = new Candidate?[cycles.Length];
        WorkerPool.Run(cycles.Length, job.Options.Threads, entry =>
        {
            if (entry == 0 || !job.Stop.IsCancellationRequested)
            {
                var climb = new HillClimb(job, plans.Of(sequences, cycles[entry]));
                summits[entry] = climb.Climb(cycles[entry], 1.0 / cycles.Length);
            }
        });
        return new MethodResult(summits.OfType<Candidate>().MinBy(summit => summit.Cost)!.Settings);
    }

    private Candidate Climb(int? cycle, double shareOfWork)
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
    private Candidate Confirm(int? cycle, double shareOfWork)
    {
        var cost = scorer.Reset(Array.ConvertAll(plan, setting => setting.Greens));
        job.Log.Add(shareOfWork, cost, scorer.Evaluations - reported);
        reported = scorer.Evaluations;
        return new Candidate([.. plan], cycle, cost);
    }

    /// <summary>Takes the best step while there is one that helps.</summary>
    private void Improve(int controller, Pass pass)
    {
        var around = job.Space.Around[controller];

        // Scores shift a little once a step is taken, so without a bound the steps could go round for ever.
        for (var steps = 0; steps < CycleSteps.Most; steps++)
        {
            Setting[] options = [plan[controller], .. StepsFrom(plan[controller], job.Space.Choices[controller], pass)];
            if (options.Length == 1)
            {
                return;
            }

            var costs = new float[options.Length];
            scorer.Score(around, Array.ConvertAll(options, option => option.Greens), costs);
            if (costs.Min() >= costs[0] * (1 - LeastGain))
            {
                return;
            }

            plan[controller] = options[Array.IndexOf(costs, costs.Min())];
            scorer.Accept(around, [plan[controller].Greens]);
        }
    }

    private static IEnumerable<Setting> StepsFrom(Setting setting, ControllerChoices choices, Pass pass)
    {
        if (pass == Pass.Splits)
        {
            return SplitMoves.Of(setting, choices, [1], mostStages: 1);
        }

        var share = pass switch { Pass.LargeOffsets => 0.4, Pass.MediumOffsets => 0.15, _ => 0 };
        var seconds = Math.Max(1, (int)Math.Round(share * setting.Greens.Cycle));
        return choices.May(Vary.Offsets) ? [setting.Shifted(seconds), setting.Shifted(-seconds)] : [];
    }
}
