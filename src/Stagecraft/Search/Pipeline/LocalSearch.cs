using Stagecraft.Flow;
using Stagecraft.Plans.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search.Pipeline;

/// <summary>Improves one plan by sweeps, each of which makes every move at each controller and cluster.</summary>
internal sealed class LocalSearch(SearchSpace space, WorkingPlan plan, Random random, CancellationToken stop)
{
    private readonly SearchParameters parameters = space.Parameters;

    /// <summary>
    /// Spreads a sweep over threads. It is given for a large network, where sweeps also save time and memory: they
    /// skip controllers around which nothing has changed, and forget the sequences that were tried.
    /// </summary>
    public ParallelSweep? Parallel { get; init; }

    /// <summary>Does the work, and reports each step of it.</summary>
    /// <param name="work">What to do.</param>
    /// <param name="donors">Plans in other cycles, from which zones may take their settings.</param>
    /// <param name="log">Records the work.</param>
    public void Run(RoundWorkload work, List<CandidatePlan> donors, ProgressLog log)
    {
        (bool IsWanted, Action Run)[] all =
        [
            (work.RoughFit is not null, () => FitRoughly(work.RoughFit!.Value)),
            (work.FirstDescent.Sweeps > 0, () => Descend(work.FirstDescent)),
            (work.Zones, () => Rezone(donors)),
            (work.AnnealingSweeps > 0, () => Anneal(work.AnnealingSweeps)),
            (work.RareMoves, TryRareMoves),
            (work.LastDescent.Sweeps > 0, () => Descend(work.LastDescent)),
        ];
        var steps = all.Where(step => step.IsWanted).Select(step => step.Run).DefaultIfEmpty(() => { }).ToList();
        var reported = 0L;
        foreach (var step in steps)
        {
            if (!stop.IsCancellationRequested)
            {
                step();
            }

            log.Add(1.0 / steps.Count, plan.Best.Cost, plan.Evaluations - reported);
            reported = plan.Evaluations;
        }
    }

    /// <summary>Enough to compare cycles: one rough sweep, and perhaps some that also try other sequences.</summary>
    public void FitRoughly(int sweepsWithSequences)
    {
        Sweep((move, setting, tuner) => move.FitRoughly(setting, tuner));
        for (var sweep = 0; sweep < sweepsWithSequences; sweep++)
        {
            Sweep((move, setting, tuner) => move.Descend(setting, tuner, sequencesTuned: 1), skipsTuned: sweep > 0);
        }

        plan.Confirm();
    }

    /// <summary>Takes only better settings, until a sweep finds none.</summary>
    private void Descend(DescentLimits descent)
    {
        var changed = true;
        for (var sweep = 0; sweep < descent.Sweeps && changed && !stop.IsCancellationRequested; sweep++)
        {
            changed = Sweep(
                (move, setting, tuner) => move.Descend(setting, tuner, descent.SequencesTuned), skipsTuned: sweep > 0);
            changed |= SweepClusters(Temperature.Zero);
            plan.Confirm();
        }
    }

    /// <summary>Takes worse settings too, less and less often.</summary>
    private void Anneal(int sweeps)
    {
        var cycle = space.Free.Select(controller => plan[controller].Greens.Cycle).DefaultIfEmpty().Average();
        var (first, last) = parameters.Temperature;
        first = Math.Max(last, first * Math.Min(1, sweeps / parameters.SweepsForFullTemperature));
        for (var sweep = 0; sweep < sweeps && !stop.IsCancellationRequested; sweep++)
        {
            var temperature = new Temperature(cycle * first * Math.Pow(last / first, (double)sweep / sweeps));
            var thorough = sweep % parameters.SweepsForEachThorough == 0;
            Sweep((move, setting, tuner) => move.Anneal(setting, tuner, temperature, thorough));
            if (thorough)
            {
                SweepClusters(temperature);
                plan.Confirm();
            }
        }
    }

    private void TryRareMoves()
    {
        if (Sweep((move, setting, tuner) => move.TryOnce(setting, tuner)))
        {
            plan.Confirm();
        }
    }

    /// <summary>Lets each zone take its settings from whichever of some plans in other cycles serves it best.</summary>
    private void Rezone(List<CandidatePlan> donors)
    {
        // Whether a cycle is forbidden depends on every other controller's.
        Visit(space.Zones, isLocal: !space.Cycles.AreRestricted, (view, zone, draws) =>
        {
            var settings = ZoneCycles.Best(zone, view, donors, space, draws);
            if (settings is not null)
            {
                view.Accept(zone, settings);
            }

            return settings is not null;
        });
    }

    /// <summary>Makes each move at each controller, in random order, and says whether any changed the plan.</summary>
    private bool Sweep(Func<Move, Setting, ControllerTuner, Setting> apply, bool skipsTuned = false)
    {
        var places = Array.ConvertAll(space.Free.Shuffled(random), controller => space.Around[controller]);
        return Visit(places, isLocal: true, (view, around, draws) =>
        {
            if (Parallel is not null && skipsTuned && view.IsTuned(around))
            {
                return false;
            }

            var (tuner, before) = (new ControllerTuner(space, view, around, draws), view[around.Controllers[0]]);
            var after = MoveList.All.Aggregate(before, (setting, move) => apply(move, setting, tuner));
            if (after != before)
            {
                view.Accept(around, [after]);
            }

            view.MarkTuned(around);
            if (Parallel is not null)
            {
                before.Choices.ForgetLayouts();
            }

            return after != before;
        });
    }

    private bool SweepClusters(Temperature temperature)
    {
        // Clusters next to each other in the list overlap, and so could not be changed at the same time.
        var clusters = Parallel is null ? space.Shiftable : space.Shiftable.Shuffled(random);
        return Visit(clusters, isLocal: true, (view, cluster, draws) =>
        {
            var (current, size) = (view.SettingsIn(cluster), cluster.Controllers.Length);
            List<Setting> options =
                [.. current, .. MoveList.All.SelectMany(move => move.ClusterOptions(current, parameters, draws))];
            var flow = cluster.Controllers.Average(controller => space.Demand[controller]);
            var picked = temperature.Pick(view.Score(cluster, options), flow, parameters, draws);
            if (picked > 0)
            {
                view.Accept(cluster, options.GetRange(picked * size, size));
            }

            return picked > 0;
        });
    }

    /// <summary>Looks for an improvement at each place, and says whether any changed the plan.</summary>
    private bool Visit(Neighbourhood[] places, bool isLocal, Improvement improve)
    {
        if (Parallel is not null && isLocal)
        {
            return Parallel.Visit(
                places, (view, around, draws) => !stop.IsCancellationRequested && improve(view, around, draws), random);
        }

        var changed = false;
        foreach (var around in places.TakeWhile(_ => !stop.IsCancellationRequested))
        {
            changed |= improve(plan, around, random);
        }

        return changed;
    }
}
