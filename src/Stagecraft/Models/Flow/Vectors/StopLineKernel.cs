using System.Runtime.CompilerServices;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Vectors;

/// <summary>
/// The default flow model at one stop line, for one candidate plan in each lane. It follows
/// <see cref="Reference.ProfileModel"/> step for step, and allocates nothing.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class StopLineKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private readonly VectorBuffer<T> work = new();
    private readonly VectorBuffer<T> greens = new();
    private readonly VectorBuffer<T> gaps = new();
    private readonly VaryingGreenKernel<T> varyingGreen = new();
    private readonly HeadOfQueueKernel<T> head;
    private readonly ShortLaneKernel<T> shortLanes;
    private readonly DepartureProfiles<T> departures;
    private readonly ResidualQueueKernel<T> backlog;
    private readonly int slices;
    private readonly float stopPenalty;

    public StopLineKernel(FlowNetwork network, CurrentTraffic kept, DepartureProfiles<T> departures, double stopPenalty)
    {
        var mostOutflows = network.StopLines.Select(line => line.Outflows.Length).DefaultIfEmpty().Max();
        work.Reshape(3, CycleSteps.Most);
        greens.Reshape(mostOutflows, CycleSteps.Most);
        gaps.Reshape(mostOutflows, CycleSteps.Most);
        head = new HeadOfQueueKernel<T>(kept.Heads);
        shortLanes = new ShortLaneKernel<T>(network);
        this.departures = departures;
        this.stopPenalty = (float)stopPenalty;
        (backlog, slices) = (new ResidualQueueKernel<T>(network, kept), network.Slices);
    }

    private static T One => T.All(1);

    private static T LeastFlow => T.All((float)FlowConstants.LeastFlow);

    /// <summary>Forgets the last trial, and makes room for the next.</summary>
    public void BeginTrial(int mostMovements, int mostSteps)
    {
        departures.BeginTrial(mostMovements, mostSteps);
        backlog.Released.BeginTrial(mostMovements, slices);
        head.BeginTrial();
    }

    /// <summary>Makes the trial's first lane the current traffic.</summary>
    public void Keep()
    {
        departures.Keep();
        backlog.Released.Keep();
        head.Keep();
    }

    /// <summary>Writes the stop line's departures into the trial, and returns its cost.</summary>
    /// <param name="line">The stop line.</param>
    /// <param name="steps">Its cycle.</param>
    /// <param name="signals">Its controller's greens: one for each lane, or one for all.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Visit(StopLine line, CycleSteps steps, ReadOnlySpan<CompactGreens> signals)
    {
        var flows = Arrivals(line, steps);
        var capacities = Capacities(line, steps, signals);
        var (flow, capacity) = (T.Max(CycleLoops<T>.Mean(flows), LeastFlow), CycleLoops<T>.Mean(capacities));
        var (kept, shared) = shortLanes.Apply(line, steps, signals, capacities, capacity);
        capacity *= kept;

        var level = T.Min(T.All((float)line.Pattern.Peaking), T.Max(capacity, LeastFlow) / flow);
        var actuation = LaneActuations<T>.At(line, signals);
        var spare = actuation.SpareCapacity * T.All((float)line.LaneUse) * kept;
        var available = capacity + spare;
        var toMean = One / T.Max(T.Max(capacity, LeastFlow) / T.Max(available, LeastFlow), level);
        CycleLoops<T>.Scale(flows, level, flows);
        var varying = actuation.GreenVaries ? GatherWindow(signals, line.Outflows[0].Signals[0], 0, line, steps) : null;
        var (queue, longest, stoppedShare) = varying is { } green
            ? varyingGreen.Queue(flows, capacity, green, actuation, steps)
            : CycleLoops<T>.Queue(flows, capacities);
        (queue, longest) = (queue * T.All((float)steps.Length), longest * T.All((float)steps.Length));
        var (waiting, stoppedLater) = Release(line, steps, flows, toMean);

        var unopposed = Unopposed(line, steps) + spare;
        var (mean, typical, overflow) = backlog.Run(line, available, unopposed, (float)steps.Cycle);
        var spillback = ResidualQueueKernel<T>.Spillback(line.Spills, shared, queue, longest, mean, typical);
        var stopped = flow * (stoppedShare + (One - stoppedShare) * stoppedLater);
        var stops = stopped + overflow * T.All((float)(FlowConstants.RepeatedStops / steps.Cycle));
        var delay =
            toMean * (queue + waiting) + overflow + spillback + stopped * T.All((float)FlowConstants.StopSeconds);
        return (delay + actuation.VariationDelay + stops * T.All(stopPenalty)) * T.All((float)line.Occupancy);
    }

    /// <summary>Passes each movement's share of the lane on, and returns their own waits and stops.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (T Delay, T StoppedShare) Release(StopLine line, CycleSteps steps, ReadOnlySpan<T> crossing, T toMean)
    {
        T delay = default, stopped = default;
        for (var m = 0; m < line.Outflows.Length; m++)
        {
            var released = departures.Try(line.Outflows[m].Index, steps);
            var share = T.All((float)line.Outflows[m].Share);
            CycleLoops<T>.Scale(crossing, line.CanBlock ? share : share * toMean, released);
            if (line.CanBlock)
            {
                delay += Hold(line, m, steps, released, ref stopped);
                CycleLoops<T>.Scale(released, toMean, released);
            }
        }

        return (delay, stopped);
    }

    /// <summary>The capacity if nothing were held up, where something can be.</summary>
    private T Unopposed(StopLine line, CycleSteps steps)
    {
        T green = default;
        for (var m = 0; line.CanBlock && m < line.Outflows.Length; m++)
        {
            green = T.Max(green, CycleLoops<T>.Mean(greens.Row(m, steps.Count)));
        }

        return green * T.All((float)line.Saturation);
    }

    private Span<T> Arrivals(StopLine line, CycleSteps steps)
    {
        // A trace of flow keeps the tail of a platoon from decaying into slow, denormal numbers.
        var arrivals = work.Row(0, steps.Count);
        arrivals.Fill(T.All((float)line.Entering + 1e-12f));
        foreach (var inflow in line.Inflows)
        {
            departures.AddTo(arrivals, steps, inflow.Movement, (float)inflow.Share, steps.StepAt(inflow.Lag));
        }

        if (line.Spread > 0)
        {
            CycleLoops<T>.Disperse(arrivals, PlatoonDispersion.Factor(line.Spread / steps.Length));
        }

        return arrivals;
    }

    private Span<T> Capacities(StopLine line, CycleSteps steps, ReadOnlySpan<CompactGreens> signals)
    {
        var capacities = work.Row(1, steps.Count);
        if (!line.CanBlock)
        {
            FillGreen(capacities, line.Outflows[0], line, steps, signals);
            CycleLoops<T>.Scale(capacities, T.All((float)line.Saturation), capacities);
            return capacities;
        }

        for (var m = 0; m < line.Outflows.Length; m++)
        {
            FillGreen(greens.Row(m, steps.Count), line.Outflows[m], line, steps, signals);
            FillGaps(gaps.Row(m, steps.Count), line.Outflows[m], steps);
            AddGreens(gaps.Row(m, steps.Count), line.Outflows[m].ArrowSignals, line, steps, signals);
        }

        head.Run(line, greens, gaps, capacities);
        return capacities;
    }

    public static void FillGreen(
        Span<T> green, Outflow outflow, StopLine line, CycleSteps steps, ReadOnlySpan<CompactGreens> signals)
    {
        var atRed = T.All((float)outflow.AtRed);
        if (outflow.PermittedSignals.Length == 0)
        {
            green.Fill(atRed);
        }
        else
        {
            green.Clear();
            AddGreens(green, outflow.PermittedSignals, line, steps, signals);
            var gain = T.All((float)(outflow.PermittedShare - outflow.AtRed));
            foreach (ref var share in green)
            {
                share = atRed + gain * share;
            }
        }

        AddGreens(green, outflow.FullSignals, line, steps, signals);
    }

    private static void AddGreens(
        Span<T> green, int[] groups, StopLine line, CycleSteps steps, ReadOnlySpan<CompactGreens> signals)
    {
        foreach (var group in groups)
        {
            for (var window = 0; GatherWindow(signals, group, window, line, steps) is var (start, end); window++)
            {
                CycleLoops<T>.AddWindow(green, start, end);
            }
        }
    }

    /// <summary>A group's first, second or later window in each candidate; null if no candidate has so many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (T Start, T End)? GatherWindow(
        ReadOnlySpan<CompactGreens> signals, int group, int window, StopLine line, CycleSteps steps)
    {
        T starts = default, ends = default;
        var found = false;
        for (var lane = 0; lane < signals.Length; lane++)
        {
            var windows = signals[lane][group];
            if (window < windows.Length)
            {
                var (start, end) = EffectiveGreen.InSteps(windows[window].Start, windows[window].Length, line, steps);
                if (signals.Length == 1)
                {
                    return (T.All((float)start), T.All((float)end));
                }

                VectorBuffer<T>.Lane(ref starts, lane) = (float)start;
                VectorBuffer<T>.Lane(ref ends, lane) = (float)end;
                found = true;
            }
        }

        return found ? (starts, ends) : null;
    }

    private void FillGaps(Span<T> gap, Outflow outflow, CycleSteps steps)
    {
        var opposing = work.Row(2, steps.Count);
        opposing.Clear();
        foreach (var foe in outflow.Foes)
        {
            departures.AddTo(opposing, steps, foe.Movement, (float)foe.Weight, shift: 0);
        }

        CycleLoops<T>.FindGaps(opposing, outflow.Gaps, steps.StepAt(outflow.ClearSeconds), gap);
    }

    /// <summary>Holds a movement's vehicles until they have green and a gap, and returns their delay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Hold(StopLine line, int m, CycleSteps steps, Span<T> flows, ref T stopped)
    {
        var outflow = line.Outflows[m];
        var green = greens.Row(m, steps.Count);
        var gap = gaps.Row(m, steps.Count);
        var capacity = work.Row(2, steps.Count);
        var (saturation, inside) = (T.All((float)line.Saturation), T.All(outflow.WaitingPlaces > 0 ? 1 : 0));
        for (var step = 0; step < capacity.Length; step++)
        {
            capacity[step] = saturation * gap[step] * T.Max(green[step], inside);
        }

        var (queue, _, stoppedShare) = CycleLoops<T>.Queue(flows, capacity);
        stopped += stoppedShare * T.All((float)outflow.Share);
        var forGaps = outflow.Foes.Length > 0 ? CycleLoops<T>.WaitForGaps(flows, gap) : default;
        return queue * T.All((float)steps.Length) + forGaps / T.All((float)line.LaneSaturation);
    }
}
