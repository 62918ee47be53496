using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Pipeline;

/// <summary>
/// The search on a flow model, for a network of any size. It surveys many cycles, anneals the best plans, tries the
/// cycles near the winner's, and finishes the best, whose zones may then take other cycles.
/// </summary>
/// <remarks>The <see cref="SearchBudget"/> says how much work each of those rounds gets.</remarks>
internal sealed class FlowModelSearch(SearchJob job)
{
    private readonly SearchSpace space = job.Space;
    private readonly SearchBudget budget = new(job.Space, job.Options.Effort);
    private readonly CycleRange? cycles = job.Space.FeasibleCycles();
    private readonly Random seeds = new(job.Options.Seed);

    /// <summary>The best plan or two, and then the best that it had for each cycle.</summary>
    public List<CandidatePlan> Run()
    {
        var best = space.Free.Length == 0 ? Round([StartIn(null)], new RoundWorkload { Share = 1 }) : AllRounds();
        return best.ConvertAll(plan => plan with { Settings = space.WithFirstOffsetKept(plan.Settings) });
    }

    private static List<CandidatePlan> Ranked(IEnumerable<CandidatePlan> plans) =>
        [.. plans.OrderBy(plan => plan.Cost)];

    /// <summary>Plans in order, again and again. Each entry of a round has its own seed.</summary>
    private static IEnumerable<Entry> Repeated(List<CandidatePlan> plans) =>
        from place in Enumerable.InfiniteSequence(0, 1)
        let plan = plans[place % plans.Count]
        select new Entry(new(plan.Settings), plan.Cycle);

    private List<CandidatePlan> AllRounds()
    {
        var surveyed = SurveyCycles();
        var finalists = budget.Finalists(surveyed[0].Cycle);

        // A single finalist has no rival to beat, so it is annealed only once.
        var annealed = finalists > 1 ? Round(Repeated(surveyed).Take(finalists), budget.Annealing) : [];
        var nearby = annealed is [var winner, ..] ? TryNearbyCycles(winner) : [];

        List<CandidatePlan> best = [.. Ranked([.. nearby, .. annealed]).Take(2).DefaultIfEmpty(surveyed[0])];
        var halvable = finalists > 1 ? InEvenCycle(best[0]) : [];
        var finished = Round(halvable.Concat(Repeated(best)).Take(finalists), budget.Finish, donors: surveyed);
        return [.. finished.Take(2), .. Ranked([.. nearby, .. annealed, .. surveyed]).DistinctBy(plan => plan.Cycle)];
    }

    private List<CandidatePlan> SurveyCycles()
    {
        if (cycles is not { } range)
        {
            return Round([StartIn(null)], budget.Survey);
        }

        var tried = TrialCycles.Across(range, space, budget.CycleStride).ToList();
        var entries = tried.ConvertAll(cycle => StartIn(cycle));
        var surveyed = Round(Allowed(entries).DefaultIfEmpty(entries[0]), budget.Survey);
        if (budget.CycleStride > 1 && !job.Stop.IsCancellationRequested)
        {
            var skipped = TrialCycles.Beside(surveyed[0].Cycle!.Value, range, space).Except(tried);
            surveyed.AddRange(Round(Rescaled(surveyed[0], skipped), budget.SkippedCycles));
        }

        return [.. surveyed.OrderBy(plan => (!space.Cycles.Allow(plan.Settings), plan.Cost))];
    }

    private List<CandidatePlan> TryNearbyCycles(CandidatePlan plan) => cycles is { } range
        ? Round(Rescaled(plan, TrialCycles.Near(plan.Cycle!.Value, range, space)), budget.NearbyCycles)
        : [];

    /// <summary>The plan in a cycle next to its own, if that is odd and its half would otherwise be allowed.</summary>
    private IEnumerable<Entry> InEvenCycle(CandidatePlan plan)
    {
        if (plan.Cycle is not { } odd || odd % 2 == 0 || !space.Cycles.MayHalve || space.Zones.Length == 0)
        {
            return [];
        }

        var halvable = ((int[])[odd + 1, odd - 1])
            .Where(even => cycles!.Value.Holds(even) && space.Cycles.Range!.Value.Holds(even / 2));
        return Rescaled(plan, halvable).Take(1);
    }

    private Entry StartIn(int? cycle) => new(new(() => space.Start(cycle)), cycle);

    private List<Entry> Rescaled(CandidatePlan plan, IEnumerable<int> newCycles) =>
        Allowed([.. newCycles.Select(cycle => new Entry(new(() => space.Rescale(plan.Settings, cycle)), cycle))]);

    /// <summary>The entries in which no controller leaves the common cycle in a forbidden way.</summary>
    private List<Entry> Allowed(List<Entry> entries)
    {
        if (!space.Cycles.AreRestricted)
        {
            return entries;
        }

        // Once stopped, a round takes only its first entry, so the others need not be worked out.
        var allowed = job.Stop.IsCancellationRequested
            ? entries.Where(IsAllowed).Take(1)
            : entries.Zip(WorkerPool.Map(entries, job.Options.Threads, IsAllowed))
                .Where(pair => pair.Second).Select(pair => pair.First);
        return [.. allowed];

        bool IsAllowed(Entry entry) => space.Cycles.Allow(entry.Settings.Value);
    }

    /// <summary>Improves each entry, and returns them with the best first. Once stopped, it scores only one.</summary>
    /// <remarks>Each has its own seed and scorer, so the threads that run them have no effect on the result.</remarks>
    private List<CandidatePlan> Round(
        IEnumerable<Entry> entrants, RoundWorkload work, List<CandidatePlan>? donors = null)
    {
        var entries = entrants.Take(job.Stop.IsCancellationRequested ? 1 : int.MaxValue).ToList();
        var entrySeeds = entries.ConvertAll(_ => seeds.Next());
        var results = new CandidatePlan?[entries.Count];
        WorkerPool.Run(entries.Count, job.Options.Threads, place =>
        {
            if (place == 0 || !job.Stop.IsCancellationRequested)
            {
                var plan = new WorkingPlan(space, job.NewScorer, entries[place].Settings.Value, entries[place].Cycle);
                var sweep = budget.HasOneFinalist ? new ParallelSweep(plan, space.Network, job.Options.Threads) : null;
                var search = new LocalSearch(space, plan, new Random(entrySeeds[place]), job.Stop) { Parallel = sweep };
                search.Run(work, donors ?? [], job.Log.Part(work.Share / entries.Count));
                results[place] = plan.Best;
            }
        });
        return Ranked(results.OfType<CandidatePlan>());
    }

    /// <summary>A plan that enters a round. Its settings are worked out by the thread that first needs them.</summary>
    private sealed record Entry(Lazy<Setting[]> Settings, int? Cycle);
}
