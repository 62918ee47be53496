using Stagecraft.Plans.Choices;
using Stagecraft.Scenarios;
using Stagecraft.Search.Pipeline;
using Stagecraft.Search.Tuning;

namespace Stagecraft.Search.Methods;

/// <summary>The default method: the flow model proposes plans, and simulators, where there are any, choose.</summary>
internal static class DefaultSearch
{
    public static MethodResult Run(SearchJob job)
    {
        var (options, scenario) = (job.Options, job.Space.Scenario);
        var isFree = job.Space.Free.Length > 0;
        var simulates = isFree && OwnSimulator.IsExpected(scenario, options);
        var external = isFree && options.RefineRuns > 0 ? scenario.ExternalSimulator?.Run : null;

        // The simulator is built while the flow model searches.
        var unrefined = job.Part(external is null ? 1 : 0.2);
        List<CandidatePlan> shortlist = [];
        Simulate? own = null;
        WorkerPool.RunAll(
            options.Threads,
            () => shortlist = new FlowModelSearch(unrefined.Part(simulates ? 0.3 : 1)).Run(),
            () => own = simulates && !job.Stop.IsCancellationRequested ? OwnSimulator.For(scenario, options) : null);

        if (simulates && own is null)
        {
            unrefined.Log.Add(0.7);
        }

        var random = new Random(options.Seed);
        List<Setting[]> plans = own is null
            ? [.. shortlist.Select(candidate => candidate.Settings)]
            : new SimulationTuning(unrefined.Part(0.7), new SimulationRuns(own, job, random), random).Run(shortlist);
        var result = external is null
            ? new MethodResult(plans[0])
            : new ExternalRefinement(job.Part(0.8), external, own, random).Run(plans);
        return result with { Survey = [.. Enumerable.Reverse(shortlist).DistinctBy(candidate => candidate.Cycle)] };
    }
}
