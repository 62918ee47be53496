using System.Runtime.CompilerServices;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Vectors;

/// <summary><see cref="Reference.ShortLaneLoss"/>, for one candidate plan in each lane.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class ShortLaneKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private readonly VectorBuffer<T> work = new();
    private readonly StopLine[] stopLines;

    public ShortLaneKernel(FlowNetwork network)
    {
        stopLines = network.StopLines;
        work.Reshape(2, CycleSteps.Most);
    }

    private static T One => T.All(1);

    private static T Least => T.All((float)FlowConstants.LeastFlow);

    /// <summary>Finds a stop line's loss from its capacities and their mean, and takes it off the former.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (T Kept, T Shared) Apply(
        StopLine line, CycleSteps steps, ReadOnlySpan<CompactGreens> signals, Span<T> capacities, T capacity)
    {
        T onLeft = default, onRight = default, shared = default;
        var overflows = false;
        foreach (var fork in line.Forks)
        {
            // Most bays are long enough, and cost no more than this test.
            var overflow = Overflow(fork.Own, line, steps.Cycle, capacity);
            if (fork.IsSignalled && IsAnyAboveZero(overflow))
            {
                var other = stopLines[fork.Other.StopLine];
                var green = work.Row(0, steps.Count);
                StopLineKernel<T>.FillGreen(green, other.Busiest, other, steps, signals);
                var (forOwn, forOther, meanGreen) = Limits(fork, steps, Open(line, fork, capacities), green);
                var lost = overflow * Lost(fork.Own, steps.Cycle, capacity, forOwn);
                var beside = meanGreen * Of(other.Saturation);
                var lostBeside = Lost(fork.Other, steps.Cycle, beside, forOther);
                var both = T.Min(lost, Overflow(fork.Other, other, steps.Cycle, beside) * lostBeside);

                ref var side = ref fork.IsOnRight ? ref onRight : ref onLeft;
                side = T.Max(side, lost * Of(fork.Own.PartOfLanes));
                (shared, overflows) = (T.Max(shared, T.Min(One, both + both)), true);
            }
        }

        if (overflows)
        {
            CycleLoops<T>.Scale(capacities, One - onLeft - onRight, capacities);
        }

        return (One - onLeft - onRight, shared);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Of(double value) => T.All((float)value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (T Own, T Other, T MeanOfOther) Limits(
        LaneFork fork, CycleSteps steps, ReadOnlySpan<T> own, ReadOnlySpan<T> other)
    {
        T ownSum = default, otherSum = default, bothSum = default, ownStarts = default, otherStarts = default;
        var (ownBefore, otherBefore) = (own[^1], other[^1]);
        for (var step = 0; step < own.Length; step++)
        {
            ownStarts += T.Max(default, own[step] - ownBefore);
            otherStarts += T.Max(default, other[step] - otherBefore);
            (ownBefore, otherBefore) = (own[step], other[step]);
            ownSum += ownBefore;
            otherSum += otherBefore;
            bothSum += T.Min(ownBefore, otherBefore);
        }

        var (greens, inStep) = (T.Max(One, T.Min(ownStarts, otherStarts)), Of(fork.Saturation * steps.Length));
        var byOwn = greens * Of(fork.Own.Filling - fork.Depth) + inStep * ownSum;
        var byOther = greens * Of(fork.Other.Filling - fork.Depth) + inStep * otherSum;
        var byBoth = greens * Of(fork.Own.Filling + fork.Other.Filling) + inStep * bothSum;

        var (least, scatter) = (T.Max(Least, T.Min(T.Min(byOwn, byOther), byBoth)), Of(fork.Scatter));
        var byChance = T.Max(Of(0.5), MeanOfLeast(MeanOfLeast(byOwn, byOther, scatter), byBoth, scatter) / least);
        return (byChance * T.Min(byOwn, byBoth), byChance * T.Min(byOther, byBoth), otherSum / T.All(own.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T MeanOfLeast(T one, T another, T scatter)
    {
        var overlap = T.Max(default, scatter - T.Max(one - another, another - one));
        return T.Min(one, another) - overlap * overlap / (Of(4) * scatter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Lost(ForkBranch branch, double cycle, T capacity, T limit)
    {
        var alone = T.Max(Least, capacity * Of(branch.PartOfLanes * cycle));
        return T.Max(default, One - Of(branch.Share) * limit / alone);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Overflow(ForkBranch branch, StopLine line, double cycle, T capacity)
    {
        var green = capacity * Of(1 / line.Saturation);
        var flowRatio = Of(branch.Flow / (line.Saturation * branch.PartOfLanes));
        var stopping = (One - green) / T.Max(Of(FlowConstants.LeastGreen), One - T.Min(flowRatio, green));
        var beyondFirst = stopping * Of(branch.Flow * cycle / branch.Places) - Of(FlowConstants.FirstOverflow);
        return CycleLoops<T>.Unit(beyondFirst * Of(1 / (FlowConstants.FullOverflow - FlowConstants.FirstOverflow)));
    }

    private static bool IsAnyAboveZero(T values)
    {
        for (var lane = 0; lane < T.Count; lane++)
        {
            if (VectorBuffer<T>.Lane(ref values, lane) > 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<T> Open(StopLine line, LaneFork fork, ReadOnlySpan<T> capacities)
    {
        var open = work.Row(1, capacities.Length);
        CycleLoops<T>.Scale(capacities, Of(1 / line.Saturation), open);
        if (line.CanBlock)
        {
            var (part, arriving) = (Of(fork.Own.PartOfLanes), Of(fork.Own.Share * fork.Saturation));
            var waiting = arriving / Of(fork.Depth);
            for (var step = 0; step < open.Length; step++)
            {
                var leaving = capacities[step] * part;
                open[step] = leaving / T.Max(arriving, leaving + waiting * T.Max(default, One - open[step]));
            }
        }

        return open;
    }
}
