using Stagecraft.Search.Choices;
using Stagecraft.Search.Methods;

namespace Stagecraft.Search.Rehearsal;

/// <summary>Lets the vehicle simulation choose among the flow model's best plans, and tune them.</summary>
internal sealed class SimulationTuning(SearchJob job, SimulationRuns rehearsals, Random random)
{
    /// <summary>Seconds of driving in one run, up to which plans are tuned. That takes some 600 runs.</summary>
    private const long Small = 500_000;

    /// <summary>Seconds of driving that a larger network may take, for a race alone.</summary>
    private const long LargeBudget = 16_000_000;

    /// <summary>How many times the flow model's least cost a plan may have, and still be worth a run.</summary>
    private const double Promising = 1.2;

    /// <summary>The effort below which no plan is tuned.</summary>
    private const double LeastToTune = 0.5;

    /// <summary>The risk of a lock-up, as a share of the delay, above which races are longer.</summary>
    private const double Risky = 0.1;

    /// <summary>How many times longer. From run to run, that risk varies by as much as its mean.</summary>
    private const int RunsForRisk = 5;

    private const int OpeningRuns = 42, Finalists = 6;

    /// <summary>The length of each round of tuning, the seconds of its nudges, and the plans that outlive it.</summary>
    private static readonly (int Generations, double Spread, int Winners)[] Rounds =
        [(5, 0.8, 3), (7, 0.7, 1), (12, 0.6, 1)];

    /// <summary>The plans of a search that are worth a run.</summary>
    public static IEnumerable<Setting[]> Entrants(List<Candidate> shortlist) => shortlist
        .Where(candidate => candidate.Cost <= shortlist[0].Cost * Promising).Select(candidate => candidate.Settings)
        .Prepend(shortlist[0].Settings).DistinctBy(plan => new MethodResult(plan).Timing);

    /// <summary>The best plans, the very best first.</summary>
    public List<Setting[]> Run(List<Candidate> shortlist)
    {
        if (rehearsals.AreStopped)
        {
            return [shortlist[0].Settings];
        }

        var work = rehearsals.Run([shortlist[0].Settings], 1)[0][0].Steps;
        var effort = job.Options.Effort;
        if (work <= Small * effort && effort >= LeastToTune)
        {
            return Tune(Choose(shortlist));
        }

        // In so few runs, the chance count of lock-ups would drown the differences in delay.
        var runs = (int)(effort * Math.Min(OpeningRuns, LargeBudget / Math.Max(1, work)));
        var best = SuccessiveHalving.Among(Entrants(shortlist), rehearsals.WithoutRisk(), runs);
        job.Log.Add(1);
        return best;
    }

    /// <summary>The few that are worth tuning.</summary>
    public List<Setting[]> Choose(List<Candidate> shortlist) => Best([.. Entrants(shortlist)], OpeningRuns, Finalists);

    /// <summary>Tunes some plans, and the best of them again and again. The last one left comes first.</summary>
    public List<Setting[]> Tune(List<Setting[]> plans)
    {
        var evolution = new EvolutionStrategy(job.Space, rehearsals, random);
        var (all, more) = (new List<Setting[]>(), Math.Sqrt(job.Options.Effort));
        foreach (var (generations, spread, winners) in Rounds)
        {
            var tuned = plans.ConvertAll(plan => evolution.Tune(plan, (int)(generations * more), spread));
            plans = Best([.. plans, .. tuned], (int)((4 * tuned.Count + 12) * more), winners);
            all.InsertRange(0, plans.Concat(tuned));
            job.Log.Add(1.0 / Rounds.Length);
        }

        return [.. all.Distinct()];
    }

    /// <summary>A race, which is longer where the risk of a lock-up could decide it.</summary>
    private List<Setting[]> Best(List<Setting[]> plans, int runs, int winners)
    {
        var sample = rehearsals.Run([plans[0]], runs: 4)[0];
        var isRisky = sample.Sum(run => run.All.Risk) > Risky * sample.Sum(run => run.All.WeightedDelay);
        return SuccessiveHalving.Among(plans, rehearsals, isRisky ? RunsForRisk * runs : runs, winners);
    }
}
