using Stagecraft.Flow;
using Stagecraft.Plans.Choices;
using Stagecraft.Search.Moves;
using Stagecraft.Search.Pipeline;

namespace Stagecraft.Search;

/// <summary>Finds the <see cref="Alternatives"/> to a finished plan.</summary>
internal sealed class AlternativesSearch(SearchJob job, MethodResult outcome)
{
    private readonly SearchSpace space = job.Space;
    private readonly Random random = new(job.Options.Seed);

    /// <summary>Rates delay, whatever the search's objective, and without its charge for each stage.</summary>
    private readonly Scorer delayScorer =
        Scorers.For(job.Options.Model, Objective.Delay, job.Space.Network, job.Options.Prices);

    public Alternatives Find()
    {
        ValueList<(int, double)> cycles =
        [
            .. from plan in outcome.Survey.Count > 0 ? outcome.Survey : Survey()
               where plan.Cycle is not null
               orderby plan.Cycle
               select (plan.Cycle!.Value, delayScorer.Reset(plan.Settings.ToGreens())),
        ];

        var chosen = new WorkingPlan(space, job.NewScorer, outcome.Settings, cycle: null);
        delayScorer.Reset(outcome.Settings.ToGreens());
        var busiest = space.Free.Where(controller => space.Demand[controller] > 0)
            .OrderByDescending(controller => space.Demand[controller]).Take(job.Parameters.ControllersExplained)
            .Order().TakeWhile(_ => !job.Stop.IsCancellationRequested);
        return new Alternatives(job.Options.Prices)
        {
            Cycles = cycles,
            RunnersUp = [.. busiest.SelectMany(controller => RunnersUp(chosen, controller))],
        };
    }

    /// <summary>For a method that keeps no plans in other cycles: its plan stretched to each, and refitted.</summary>
    private IEnumerable<CandidatePlan> Survey()
    {
        var cycles = space.FeasibleCycles() is { } range ? TrialCycles.Across(range, space, stride: 2) : [];
        foreach (var cycle in cycles.TakeWhile(_ => !job.Stop.IsCancellationRequested))
        {
            var plan = new WorkingPlan(space, job.NewScorer, space.Rescale(outcome.Settings, cycle), cycle);
            new LocalSearch(space, plan, random, job.Stop).FitRoughly(sweepsWithSequences: 0);
            yield return plan.Best;
        }
    }

    /// <summary>The plan's own sequence is tuned like its rivals, so that only the sequences differ.</summary>
    private IEnumerable<RunnerUp> RunnersUp(WorkingPlan plan, int controller)
    {
        var (around, flow) = (space.Around[controller], space.Demand[controller]);
        var tuner = new ControllerTuner(space, plan, around, random);
        var (tuned, shown) = job.Parameters.RunnersUp;
        List<Setting> rivals = [.. SequenceMove.BestRetuned(plan[controller].OtherSequences(random), tuned, tuner)];
        if (rivals.Count == 0)
        {
            return [];
        }

        var costs = new float[rivals.Count + 1];
        Setting[] compared = [SequenceMove.Retuned(plan[controller], tuner), .. rivals];
        delayScorer.Score(around, compared.ToGreens(), costs);
        return rivals.Select((rival, place) => new RunnerUp(rival.ToTiming(), (costs[place + 1] - costs[0]) / flow))
            .OrderBy(rival => rival.Extra).DistinctBy(OrderOf).Take(shown);
    }

    /// <summary>The same for all rotations of a sequence. No two orders of rings are ever the same.</summary>
    private static object OrderOf(RunnerUp rival)
    {
        var stages = rival.Timing.Stages.Select(stage => stage.Groups.ToString()).ToList();
        var rotations = stages.Select((_, first) => string.Concat(stages[first..].Concat(stages[..first])));
        return (object?)rotations.Min(StringComparer.Ordinal) ?? rival.Timing;
    }
}
