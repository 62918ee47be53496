using Stagecraft.Flow;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search;

/// <summary>Improves a plan by sweeps over the controllers and over clusters of them.</summary>
internal sealed class LocalSearch(SearchSpace space, WorkingPlan plan, Random random, CancellationToken stop)
{
    /// <summary>
    /// Seconds for each vehicle and each second of cycle, at the start and at the end of annealing. What a poor offset
    /// or order costs grows with the cycle.
    /// </summary>
    private const double Hot = 0.05, Cool = 0.002;

    /// <summary>
    /// Sweeps of annealing for each that tunes other sequences and shifts clusters, which cost the most.
    /// </summary>
    private const int SweepsForEachThorough = 4;

    /// <summary>
    /// If there is one, it makes the moves, and the network counts as too large to go back to anything needlessly.
    /// </summary>
    public ParallelSweep? Parallel { get; init; }

    /// <summary>Enough to compare cycles: one sweep of splits and offsets, and perhaps some of sequences too.</summary>
    public void Sketch(int sweepsWithSequences)
    {
        Sweep((tuner, setting) => tuner.Sketch(setting));
        for (var sweep = 0; sweep < sweepsWithSequences; sweep++)
        {
            Sweep((tuner, setting) => tuner.Improve(setting, sequencesToTune: 1), skipsSettled: sweep > 0);
        }

        plan.Confirm();
    }

    /// <summary>Takes only better settings, until a sweep finds none.</summary>
    public void Descend(int mostSweeps, int sequencesToTune)
    {
        var changed = true;
        for (var sweep = 0; sweep < mostSweeps && changed && !stop.IsCancellationRequested; sweep++)
        {
            changed = Sweep((tuner, setting) => tuner.Improve(setting, sequencesToTune), skipsSettled: sweep > 0);
            changed |= ShiftClusters(seconds: 0);
            plan.Confirm();
        }
    }

    /// <summary>Takes worse settings too, less and less often.</summary>
    public void Anneal(int sweeps)
    {
        var cycle = space.Free.Select(controller => plan[controller].Greens.Cycle).DefaultIfEmpty().Average();

        // A few sweeps could not put back in order all that a hot start melts.
        var hot = Math.Max(Cool, Hot * Math.Min(1, sweeps / 32.0));
        for (var sweep = 0; sweep < sweeps && !stop.IsCancellationRequested; sweep++)
        {
            var seconds = cycle * hot * Math.Pow(Cool / hot, (double)sweep / sweeps);
            var thorough = sweep % SweepsForEachThorough == 0;
            Sweep((tuner, setting) => tuner.Shake(setting, seconds, thorough));
            if (thorough)
            {
                ShiftClusters(seconds);
                plan.Confirm();
            }
        }
    }

    /// <summary>Gives groups a second green wherever that pays. Other moves only keep it or take it away.</summary>
    public void RepeatGreens()
    {
        if (Sweep((tuner, setting) => tuner.RepeatGreens(setting)))
        {
            plan.Confirm();
        }
    }

    /// <summary>Lets each zone take its settings from whichever of some plans in other cycles serves it best.</summary>
    public void Rezone(List<Candidate> donors)
    {
        // Whether a cycle is forbidden depends on every other controller's.
        Visit(donors.Count > 0 ? space.Zones : [], isLocal: !space.Cycles.AreRestricted, (view, zone, chance) =>
        {
            if (Zoning.Best(zone, view, donors, space, chance) is not { } settings)
            {
                return false;
            }

            view.Accept(zone, settings);
            return true;
        });
    }

    private bool Sweep(Func<ControllerTuner, Setting, Setting> tune, bool skipsSettled = false)
    {
        int[] order = [.. space.Free];
        random.Shuffle(order);
        return Visit(
            Array.ConvertAll(order, controller => space.Around[controller]), isLocal: true, (view, around, chance) =>
        {
            var controller = around.Controllers[0];
            if (Parallel is not null && skipsSettled && view.IsSettled(around))
            {
                return false;
            }

            var (choices, before) = (space.Choices[controller], view[controller]);
            var setting = tune(new ControllerTuner(view, choices, around, space.Demand[controller], chance), before);
            if (setting != before)
            {
                view.Accept(around, [setting]);
            }

            view.Settle(around);
            if (Parallel is not null)
            {
                choices.ForgetLayouts();
            }

            return setting != before;
        });
    }

    private bool ShiftClusters(double seconds)
    {
        // Clusters next to each other in the list overlap, and so could not be shifted at the same time.
        Neighbourhood[] clusters = [.. space.Shiftable];
        if (Parallel is not null)
        {
            random.Shuffle(clusters);
        }

        return Visit(clusters, isLocal: true, (view, cluster, chance) =>
        {
            var members = cluster.Controllers;
            var shifts = OffsetMoves.Sample(view[members[0]].Greens.Cycle, chance);
            var options = OffsetMoves.Together(view.SettingsIn(cluster), shifts);
            var flow = members.Average(controller => space.Demand[controller]);
            var picked = new Temperature(seconds, chance).Pick(view.Score(cluster, options), flow);
            if (picked > 0)
            {
                view.Accept(cluster, options.GetRange(picked * members.Length, members.Length));
            }

            return picked > 0;
        });
    }

    /// <summary>Makes a move at each place, and says whether any changed the plan.</summary>
    private bool Visit(Neighbourhood[] places, bool isLocal, Move move)
    {
        if (Parallel is not null && isLocal)
        {
            return Parallel.Visit(
                places, (view, around, chance) => !stop.IsCancellationRequested && move(view, around, chance), random);
        }

        var changed = false;
        foreach (var around in places.TakeWhile(_ => !stop.IsCancellationRequested))
        {
            changed |= move(plan, around, random);
        }

        return changed;
    }
}
