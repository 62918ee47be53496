using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Methods;

/// <summary>Webster's cycle for the critical controller, and greens of equal saturation. Offsets stay.</summary>
internal static class Webster
{
    public static MethodResult Run(SearchJob job, SaturationLimit? limit)
    {
        var plans = new EqualSaturationPlans(job.Space, job.Stop);
        var sequences = EqualSaturationPlans.SequencesOf(plans.Usual);
        var cycle = plans.CycleNear(plans.CriticalCycle(), sequences);
        var plan = plans.Of(sequences, cycle);

        // Equal saturation is the lowest that a cycle allows, so only a longer cycle can meet a limit.
        while (cycle < plans.Cycles?.Longest && Overloads(plan) && !job.Stop.IsCancellationRequested)
        {
            plan = plans.Of(sequences, ++cycle);
        }

        job.Log.Add(1, job.NewScorer().Reset(plan.ToGreens()), evaluations: 1);
        return new MethodResult(plan);

        bool Overloads(Setting[] settings) =>
            settings.Where((setting, controller) => limit?.Penalty(controller, setting.Greens) > 0).Any();
    }
}
