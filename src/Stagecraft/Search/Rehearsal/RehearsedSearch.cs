using Stagecraft.Flow;
using Stagecraft.Scenarios;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Methods;
using Stagecraft.Vehicles;

namespace Stagecraft.Search.Rehearsal;

/// <summary>The default method: the flow model proposes plans, and simulators, where there are any, choose.</summary>
internal static class RehearsedSearch
{
    public static MethodResult Run(SearchJob job)
    {
        var (options, scenario) = (job.Options, job.Space.Scenario);
        var isFree = job.Space.Free.Length > 0;
        var simulates = isFree && Applies(options) && VehicleModel.Fits(scenario);
        var sumoRunner = isFree && options.RefineRuns > 0 ? scenario.ExternalSimulator?.Run : null;

        var unrefined = Part(job, sumoRunner is null ? 1 : 0.2);
        List<Candidate> shortlist = [];
        Simulate? own = null;
        WorkerPool.RunAll(
            options.Threads,
            () => shortlist = Shortlist(Part(unrefined, simulates ? 0.3 : 1)),
            () => own = simulates && !job.Stop.IsCancellationRequested ? VehicleModel.SimulatorFor(scenario) : null);
        var random = new Random(options.Seed);
        List<Setting[]> plans = own is null
            ? [.. shortlist.Select(candidate => candidate.Settings)]
            : new SimulationTuning(Part(unrefined, 0.7), new SimulationRuns(own, job, random), random).Run(shortlist);
        var outcome = sumoRunner is null
            ? new MethodResult(plans[0])
            : new Refinement(Part(job, 0.8), sumoRunner, own, random).Run(plans);
        return outcome with { Survey = [.. Enumerable.Reverse(shortlist).DistinctBy(candidate => candidate.Cycle)] };
    }

    /// <summary>Whether these options leave a simulation anything to decide. It knows of nothing but delay.</summary>
    public static bool Applies(SearchOptions options) => options is
    {
        Rehearse: true, Method: Method.Auto, Model: ModelKind.Auto, Objective: Objective.Delay, MaxSaturation: null,
    };

    private static List<Candidate> Shortlist(SearchJob job) => new DefaultSearch(job).Run()
        .ConvertAll(candidate => candidate with { Settings = job.Space.WithFirstOffsetKept(candidate.Settings) });

    private static SearchJob Part(SearchJob job, double share) => job with { Log = job.Log.Part(share) };
}
