using Stagecraft.Search.Choices;
using Stagecraft.Search.Methods;

namespace Stagecraft.Search;

/// <summary>
/// The default search for a large network, or for a quick look. It settles the cycle on a few sweeps, and spends the
/// rest on one plan, with all threads working on different parts of it.
/// </summary>
internal sealed class CitySearch(SearchJob job)
{
    /// <summary>From this many controllers up, the work for each is fixed. Smaller networks can afford more.</summary>
    private const double City = 600;

    private const double MostDepth = 6, AnnealingSweeps = 6;

    /// <summary>The share of the work that goes into choosing the cycle.</summary>
    private const double Survey = 0.4;

    private readonly SearchSpace space = job.Space;
    private readonly Random seeds = new(job.Options.Seed);

    /// <summary>How many times a city's work each controller gets.</summary>
    private double Depth => job.Options.Effort * Math.Clamp(City / space.Free.Length, 1, MostDepth);

    /// <summary>The best plan, and then the best that it had for each cycle.</summary>
    public List<Candidate> Run()
    {
        var cycles = space.FeasibleCycles();
        var rungs = cycles is null ? [null] : TrialCycles.Across(cycles.Value, space, stride: 2).Cast<int?>().ToList();
        var surveyed = Try(rungs, space.Start, Survey * 0.7);
        if (cycles is not null && !job.Stop.IsCancellationRequested)
        {
            var best = surveyed[0].Plan;
            var between = TrialCycles.Beside(best.Cycle!.Value, cycles.Value).Cast<int?>().Except(rungs).ToList();
            surveyed.AddRange(Try(between, cycle => space.Rescale(best.Settings, cycle!.Value), Survey * 0.3));
        }

        List<Candidate> ranked = [.. Ranked(surveyed).Select(entry => entry.Plan)];
        return [Finish(ranked), .. ranked];
    }

    private static List<Entry> Ranked(IEnumerable<Entry> entries) =>
        [.. entries.OrderBy(entry => (!entry.IsAllowed, entry.Plan.Cost))];

    /// <summary>
    /// Fits a plan to each cycle, and returns them with the best first. Once stopped, it scores only one.
    /// </summary>
    private List<Entry> Try(List<int?> cycles, Func<int?, Setting[]> start, double share)
    {
        var entrySeeds = cycles.ConvertAll(_ => seeds.Next());
        var results = new Entry?[cycles.Count];
        WorkerPool.Run(cycles.Count, job.Options.Threads, entry =>
        {
            if (entry == 0 || !job.Stop.IsCancellationRequested)
            {
                var (cycle, settings) = (cycles[entry], start(cycles[entry]));
                var plan = new WorkingPlan(space, job.NewScorer(), settings, cycle);
                Search(plan, entrySeeds[entry]).Sketch(sweepsWithSequences: (int)Math.Min(3, Depth / 2));
                results[entry] = new Entry(plan.Best, cycle is null || space.Cycles.Allow(settings));
                job.Log.Add(share / cycles.Count, plan.Best.Cost, plan.Evaluations);
            }
        });
        return Ranked(results.OfType<Entry>());
    }

    private Candidate Finish(List<Candidate> surveyed)
    {
        var plan = new WorkingPlan(space, job.NewScorer(), surveyed[0].Settings, surveyed[0].Cycle);
        var search = Search(plan, seeds.Next());
        Action[] steps =
        [
            () => search.Descend(Depth < 1 ? 0 : 1, sequencesToTune: 1),
            () => search.Rezone(donors: Depth < 1 || surveyed[0].Cycle is null ? [] : surveyed),
            () => search.Anneal((int)(AnnealingSweeps * Depth)),
            Depth < 2 ? () => { } : search.RepeatGreens,
            () => search.Descend((int)Math.Clamp(Depth, 1, 4), sequencesToTune: Depth < 2 ? 1 : 2),
        ];
        var reported = 0L;
        foreach (var step in steps.TakeWhile(_ => !job.Stop.IsCancellationRequested))
        {
            step();
            job.Log.Add((1 - Survey) / steps.Length, plan.Best.Cost, plan.Evaluations - reported);
            reported = plan.Evaluations;
        }

        return plan.Best;
    }

    private LocalSearch Search(WorkingPlan plan, int seed) =>
        new(space, plan, new Random(seed), job.Stop)
        {
            Parallel =
            new ParallelSweep(plan, space.Network, job.Options.Threads)
        };

    private sealed record Entry(Candidate Plan, bool IsAllowed);
}
