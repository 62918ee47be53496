using Stagecraft.Search.Choices;
using Stagecraft.Search.Methods;

namespace Stagecraft.Search;

/// <summary>
/// Chooses the cycle by a tournament. Many cycles get a quick descent, the best few are annealed, and the winner is
/// tried in the cycles next to its own. The last round lets zones take the cycle that suited them best,
/// or half the common one.
/// </summary>
/// <remarks>
/// The entries of a round are independent, and each has its own seed and scorer, so the threads that run them have no
/// say in the result.
/// </remarks>
internal sealed class DefaultSearch(SearchJob job)
{
    private const int Rounds = 4;

    /// <summary>
    /// Lane groups times seconds of cycle, which a sweep's cost follows. Beyond this, half as many plans are annealed.
    /// </summary>
    private const double Costly = 8000;

    /// <summary>
    /// With more lane groups than this at the usual effort, or with less effort, there is no tournament.
    /// </summary>
    private const double MostLaneGroups = 100, LeastEffort = 0.5;

    private readonly SearchSpace space = job.Space;
    private readonly Random seeds = new(job.Options.Seed);

    /// <summary>Small networks can afford many sweeps, and large ones still need some.</summary>
    private int AnnealingSweeps =>
        (int)(job.Options.Effort * Math.Clamp(800 / Math.Max(1, space.Free.Length), 32, 160));

    /// <summary>The two best plans, and then the best that it had for each cycle.</summary>
    public List<Candidate> Run()
    {
        if (space.Free.Length == 0)
        {
            return Round([new Entry(space.Start(null), null)], _ => { });
        }

        var (effort, loaded) = (job.Options.Effort, space.Network.StopLines.Count(line => line.Demand > 0));
        if (loaded > MostLaneGroups * Math.Sqrt(effort) || effort < LeastEffort)
        {
            return new CitySearch(job).Run();
        }

        var cycles = space.FeasibleCycles();
        IEnumerable<int?> ladder = cycles is null ? [null] : TrialCycles.Across(cycles.Value, space).Cast<int?>();
        var rungs = ladder.Select(cycle => new Entry(space.Start(cycle), cycle));
        var first = Round(rungs.Where(IsAllowed).DefaultIfEmpty(rungs.First()), search =>
        {
            search.Descend(2, sequencesToTune: 2);
            search.RepeatGreens();
        });
        var finalists = loaded * (first[0].Cycle ?? 0) > Costly * effort ? 2 : 4;
        var annealed = Round(Repeated(first).Take(finalists), Anneal);

        var near = cycles is null ? [] : TrialCycles.Near(annealed[0].Cycle!.Value, cycles.Value);
        var rescaled = near.Select(cycle => new Entry(space.Rescale(annealed[0].Settings, cycle), cycle));
        var nearby = Round(rescaled.Where(IsAllowed), search => search.Descend(3, sequencesToTune: 1));

        List<Candidate> best = [.. nearby.Concat(annealed).OrderBy(candidate => candidate.Cost).Take(2)];
        var last = Round(Halvable(best[0], cycles).Concat(Repeated(best)).Take(finalists), search =>
        {
            search.Rezone(donors: first);
            Anneal(search);
        });
        var others = nearby.Concat(annealed).Concat(first).OrderBy(candidate => candidate.Cost);
        return [.. last.Take(2), .. others.DistinctBy(candidate => candidate.Cycle)];
    }

    private static IEnumerable<Entry> Repeated(List<Candidate> ranked) =>
        from place in Enumerable.InfiniteSequence(0, 1)
        let candidate = ranked[place % ranked.Count]
        select new Entry(candidate.Settings, candidate.Cycle);

    private bool IsAllowed(Entry entry) => entry.Cycle is null || space.Cycles.Allow(entry.Settings);

    /// <summary>The plan in a cycle next to its own, if that is odd and its half would otherwise be allowed.</summary>
    private IEnumerable<Entry> Halvable(Candidate plan, CycleRange? cycles)
    {
        if (plan.Cycle is not { } odd || odd % 2 == 0 || !space.Cycles.MayHalve || space.Zones.Length == 0)
        {
            return [];
        }

        return ((int[])[odd + 1, odd - 1])
            .Where(even => cycles!.Value.Holds(even) && space.Cycles.Range!.Value.Holds(even / 2))
            .Select(even => new Entry(space.Rescale(plan.Settings, even), even)).Where(IsAllowed).Take(1);
    }

    private void Anneal(LocalSearch search)
    {
        search.Anneal(AnnealingSweeps);
        search.RepeatGreens();
        search.Descend(4, sequencesToTune: 3);
    }

    /// <summary>Improves each entry, and returns them with the best first. Once stopped, it scores only one.</summary>
    private List<Candidate> Round(IEnumerable<Entry> entrants, Action<LocalSearch> improve)
    {
        var entries = entrants.Take(job.Stop.IsCancellationRequested ? 1 : int.MaxValue).ToList();
        var entrySeeds = entries.ConvertAll(_ => seeds.Next());
        var results = new Candidate?[entries.Count];
        WorkerPool.Run(entries.Count, job.Options.Threads, entry =>
        {
            if (entry == 0 || !job.Stop.IsCancellationRequested)
            {
                var scorer = job.NewScorer();
                var plan = new WorkingPlan(space, scorer, entries[entry].Settings, entries[entry].Cycle);
                improve(new LocalSearch(space, plan, new Random(entrySeeds[entry]), job.Stop));
                results[entry] = plan.Best;
                job.Log.Add(1.0 / Rounds / entries.Count, plan.Best.Cost, scorer.Evaluations);
            }
        });
        return [.. results.OfType<Candidate>().OrderBy(candidate => candidate.Cost)];
    }

    private sealed record Entry(Setting[] Settings, int? Cycle);
}
