namespace Stagecraft.Flow.Reference;

/// <summary>The green that a lane group cannot use, as its traffic shares a lane behind a bay's entrance.</summary>
/// <param name="Kept">The share of its capacity that is left.</param>
/// <param name="Shared">
/// From 0 to 1, how far it and a neighbour both lose capacity so. Their own queues then stand for the one behind them.
/// </param>
internal readonly record struct ShortLaneLoss(double Kept, double Shared)
{
    /// <param name="line">The lane group.</param>
    /// <param name="forks">Its forks.</param>
    /// <param name="steps">Its cycle.</param>
    /// <param name="capacities">PCU a second that could leave it in each step, if its lanes ran the whole way.</param>
    /// <param name="neighbour">A stop line by its place, with the share of each step that is its green.</param>
    public static ShortLaneLoss At(
        StopLine line, LaneFork[] forks, CycleSteps steps, double[] capacities,
        Func<int, (StopLine Line, double[] Green)> neighbour)
    {
        var (onLeft, onRight, shared) = (0.0, 0.0, 0.0);
        foreach (var fork in forks.Where(fork => fork.IsSignalled))
        {
            var (other, green) = neighbour(fork.Other.StopLine);
            var open = Array.ConvertAll(capacities, capacity => Open(line, fork, capacity));
            var (forOwn, forOther) = Limits(fork, steps, open, green);
            var lost = Lost(fork.Own, line, steps.Cycle, capacities.Average(), forOwn);
            var lostByOther = Lost(fork.Other, other, steps.Cycle, green.Average() * other.Saturation, forOther);

            // Bays that leave the same lane take the same green.
            ref var side = ref fork.IsOnRight ? ref onRight : ref onLeft;
            side = Math.Max(side, lost * fork.Own.PartOfLanes);
            shared = Math.Max(shared, Math.Min(1, 2 * Math.Min(lost, lostByOther)));
        }

        return new ShortLaneLoss(1 - onLeft - onRight, shared);
    }

    /// <summary>The share of the time for which the own branch lets the lane behind move.</summary>
    private static double Open(StopLine line, LaneFork fork, double capacity)
    {
        var green = Math.Min(1, capacity / line.Saturation);
        if (!line.CanBlock)
        {
            return green;
        }

        // Waits for a gap add to the headway in the lane behind: in full with no bay, and less the deeper that is.
        var (leaving, arriving) = (capacity * fork.Own.PartOfLanes, fork.Own.Share * fork.Saturation);
        return leaving / Math.Max(arriving, leaving + arriving * (1 - green) / fork.Depth);
    }

    /// <summary>PCU of both branches that can pass the fork in a cycle, as far as each branch is concerned.</summary>
    private static (double Own, double Other) Limits(LaneFork fork, CycleSteps steps, double[] own, double[] other)
    {
        // A branch fills in its red. In its green it empties, which takes the time of as many PCU as it is deep, and
        // then gets what the lane behind brings. In a green that they do not share, each can only fill the other.
        var (greens, inStep) = (Math.Max(1, Math.Min(Starts(own), Starts(other))), fork.Saturation * steps.Length);
        var byOwn = greens * (fork.Own.Filling - fork.Depth) + inStep * own.Sum();
        var byOther = greens * (fork.Other.Filling - fork.Depth) + inStep * other.Sum();
        var byBoth = greens * (fork.Own.Filling + fork.Other.Filling) + inStep * own.Zip(other, Math.Min).Sum();

        var least = Math.Max(FlowConstants.LeastFlow, Math.Min(Math.Min(byOwn, byOther), byBoth));
        var byChance = Math.Max(0.5, MeanOfLeast(MeanOfLeast(byOwn, byOther), byBoth) / least);
        return (byChance * Math.Min(byOwn, byBoth), byChance * Math.Min(byOther, byBoth));

        // The order of arrivals is random, so of two limits that are close, either may be the lower in a cycle.
        double MeanOfLeast(double one, double another) => Math.Min(one, another)
            - Math.Pow(Math.Max(0, fork.Scatter - Math.Abs(one - another)), 2) / (4 * fork.Scatter);
    }

    /// <summary>How often in a cycle a share rises from 0 to 1.</summary>
    private static double Starts(double[] open) =>
        open.Zip(open.Prepend(open[^1]), (now, before) => Math.Max(0, now - before)).Sum();

    /// <summary>The share of a branch's capacity that a limit on the lane behind takes.</summary>
    private static double Lost(ForkBranch branch, StopLine line, double cycle, double capacity, double limit)
    {
        var alone = Math.Max(FlowConstants.LeastFlow, capacity * branch.PartOfLanes * cycle);
        return Overflow(branch, line, cycle, capacity) * Math.Max(0, 1 - branch.Share * limit / alone);
    }

    /// <summary>From 0 to 1, how surely the back of a branch's queue reaches the fork, with even arrivals.</summary>
    private static double Overflow(ForkBranch branch, StopLine line, double cycle, double capacity)
    {
        var (green, flowRatio) = (capacity / line.Saturation, branch.Flow / (line.Saturation * branch.PartOfLanes));
        var stopping = (1 - green) / Math.Max(FlowConstants.LeastGreen, 1 - Math.Min(flowRatio, green));
        var beyondFirst = stopping * branch.Flow * cycle / branch.Places - FlowConstants.FirstOverflow;
        return Math.Clamp(beyondFirst / (FlowConstants.FullOverflow - FlowConstants.FirstOverflow), 0, 1);
    }
}
