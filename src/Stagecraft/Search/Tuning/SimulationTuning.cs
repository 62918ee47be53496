using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Tuning;

/// <summary>Lets the vehicle simulation choose among the flow model's best plans, and tune them.</summary>
internal sealed class SimulationTuning(SearchJob job, SimulationRuns simulation, Random random)
{
    private readonly SearchParameters parameters = job.Parameters;

    /// <summary>The plans of a search that are worth a run.</summary>
    public static IEnumerable<Setting[]> Entrants(List<CandidatePlan> shortlist, SearchParameters parameters) =>
        shortlist.Where(candidate => candidate.Cost <= shortlist[0].Cost * parameters.WorthSimulating)
            .Select(candidate => candidate.Settings)
            .Prepend(shortlist[0].Settings).DistinctBy(plan => plan.ToTiming());

    /// <summary>The best plans, the very best first.</summary>
    public List<Setting[]> Run(List<CandidatePlan> shortlist)
    {
        if (simulation.IsStopped)
        {
            return [shortlist[0].Settings];
        }

        var work = simulation.Run([shortlist[0].Settings], 1)[0][0].Steps;
        var effort = job.Options.Effort;
        if (work <= parameters.MostDrivingToTune * effort && effort >= parameters.LeastEffortToTune)
        {
            return Tune(Choose(shortlist));
        }

        // In so few runs, the chance count of lock-ups would hide the differences in delay.
        var affordable = parameters.DrivingToCompare / Math.Max(1, work);
        var runs = (int)(effort * Math.Min(parameters.Selection.Runs, affordable));
        var best = SuccessiveHalving.Among(Entrants(shortlist, parameters), simulation.WithoutRisk(), runs);
        job.Log.Add(1);
        return best;
    }

    /// <summary>The few that are worth tuning.</summary>
    public List<Setting[]> Choose(List<CandidatePlan> shortlist) =>
        Best([.. Entrants(shortlist, parameters)], parameters.Selection.Runs, parameters.Selection.Winners);

    /// <summary>Tunes some plans, and the best of them again and again. The last one left comes first.</summary>
    public List<Setting[]> Tune(List<Setting[]> plans)
    {
        var evolution = new EvolutionStrategy(job.Space, simulation, random);
        var (all, scale) = (new List<Setting[]>(), Math.Sqrt(job.Options.Effort));
        var (runsForEach, moreRuns) = parameters.RunsAfterTuning;
        foreach (var (generations, spread, winners) in parameters.TuningRounds)
        {
            var tuned = plans.ConvertAll(plan => evolution.Tune(plan, (int)(generations * scale), spread));
            plans = Best([.. plans, .. tuned], (int)((runsForEach * tuned.Count + moreRuns) * scale), winners);
            all.InsertRange(0, plans.Concat(tuned));
            job.Log.Add(1.0 / parameters.TuningRounds.Length);
        }

        return [.. all.Distinct()];
    }

    /// <summary>Successive halving, with more runs where the risk of a lock-up could decide it.</summary>
    private List<Setting[]> Best(List<Setting[]> plans, int runs, int winners)
    {
        var sample = simulation.Run([plans[0]], parameters.SampleRuns)[0];
        var isRisky = sample.Sum(run => run.All.Risk) > parameters.HighRisk * sample.Sum(run => run.All.WeightedDelay);
        var factor = isRisky ? parameters.RunsFactorForRisk : 1;
        return SuccessiveHalving.Among(plans, simulation, factor * runs, winners);
    }
}
