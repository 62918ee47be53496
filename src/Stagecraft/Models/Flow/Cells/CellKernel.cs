using System.Runtime.CompilerServices;
using Stagecraft.Flow.Vectors;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Cells;

/// <summary>
/// The paper's model at one stop line, for one candidate plan in each lane. It follows <see cref="CellModel"/> step for
/// step, and allocates nothing.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class CellKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private const int ArrivalsRow = 0, CapacityRow = 1, DeparturesRow = 2, BlockedRow = 3, UnblockedRow = 4;

    private readonly VectorBuffer<T> work = new(), greens = new(), gaps = new();
    private readonly CellRunKernel<T> cells = new();
    private readonly HeadOfQueueKernel<T> head;
    private readonly CellNetwork network;
    private readonly CellTraffic<T> traffic;
    private readonly float period;
    private readonly float stopPenalty;

    public CellKernel(CellNetwork network, CellTraffic<T> traffic, double stopPenalty)
    {
        (this.network, this.traffic, this.stopPenalty) = (network, traffic, (float)stopPenalty);
        period = (float)network.Flow.Period;
        head = new HeadOfQueueKernel<T>(CurrentTraffic.FirstHeads(network.Flow));
        var widest = network.Flow.StopLines.Select(line => line.Outflows.Length).Append(1).Max();
        greens.Reshape(widest, CycleSteps.Most);
        gaps.Reshape(widest, CycleSteps.Most);
        work.Reshape(UnblockedRow + 1, CycleSteps.Most);
    }

    private static T One => T.All(1);

    private static T LeastFlow => T.All((float)FlowConstants.LeastFlow);

    /// <summary>Evaluates a stop line, and marks the neighbours whose traffic that changes.</summary>
    /// <param name="line">The stop line.</param>
    /// <param name="steps">Its cycle.</param>
    /// <param name="signals">Its controller's greens: one for each lane, or one for all.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (T Cost, T Saturation) Visit(StopLine line, CycleSteps steps, ReadOnlySpan<CompactGreens> signals)
    {
        var link = network.Links[line.Index];
        var arrivals = ArrivalsAt(line, steps);
        var capacities = CapacityOf(line, steps, signals);
        var (flow, capacity) = (T.Max(CycleLoops<T>.Mean(arrivals), LeastFlow), CycleLoops<T>.Mean(capacities));

        var (allowed, offered, admitted) = ShareOutOverload(line, flow, capacity);
        var passed = T.Min(flow, allowed);
        CycleLoops<T>.Scale(arrivals, passed / flow, arrivals);

        var departures = work.Row(DeparturesRow, steps.Count);
        var blocked = work.Row(BlockedRow, steps.Count);
        arrivals.CopyTo(departures);
        blocked.Clear();
        var (queue, _, stoppedShare) = CycleLoops<T>.Queue(departures, capacities);
        var cyclic = link is null
            ? DelayFormulaKernel<T>.UniformQueue(flow, capacity, line.Saturation, line.Unsignalled ? 0 : steps.Cycle)
            : link.CellsIn(steps) > 0 ? cells.Run(link, steps, arrivals, capacities, departures, blocked)
            : queue * T.All((float)steps.Length);
        CycleLoops<T>.Scale(departures, passed / T.Max(CycleLoops<T>.Mean(departures), LeastFlow), departures);
        traffic.TellDownstream(line.Index, steps, departures, offered);
        if (link is not null)
        {
            traffic.TellUpstream(line.Index, steps, blocked, admitted);
        }

        var overflow = (T.Min(flow, capacity) - passed) * T.All(period / 2) + (link is null
            ? DelayFormulaKernel<T>.RandomQueue(flow, capacity, period)
            : DelayFormulaKernel<T>.OverflowQueue(flow, capacity, period));
        var stops = flow * stoppedShare + overflow * T.All((float)(FlowConstants.RepeatedStops / steps.Cycle));
        var cost = (cyclic + overflow + stops * T.All(stopPenalty)) * T.All((float)line.Occupancy);
        return (cost, flow / T.Max(capacity, LeastFlow));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (T Allowed, T Offered, T Admitted) ShareOutOverload(StopLine line, T flow, T capacity)
    {
        var wanted = T.All((float)network.EvenFlow(line));
        foreach (var stream in network.Into[line.Index])
        {
            wanted += T.All((float)stream.Share) * traffic.Offered[stream.From];
        }

        var share = One;
        foreach (var stream in network.OutOf[line.Index])
        {
            share = T.Min(share, traffic.Admitted[stream.To]);
        }

        wanted = T.Max(wanted, flow);
        var offered = T.Min(wanted, capacity);
        var filling = T.All((float)(network.Links[line.Index]?.Storage ?? 0) / period);
        return (offered * share, offered, T.Min(One, (offered * share + filling) / wanted));
    }

    private Span<T> ArrivalsAt(StopLine line, CycleSteps steps)
    {
        // The trace keeps an emptying cell from decaying into slow, denormal numbers.
        var arrivals = work.Row(ArrivalsRow, steps.Count);
        arrivals.Fill(T.All((float)network.EvenFlow(line) + 1e-8f));
        foreach (var stream in network.Into[line.Index])
        {
            var shift = steps.StepAt(stream.TravelTime);
            traffic.Departures.AddTo(arrivals, steps, stream.From, (float)stream.Share, shift);
        }

        return arrivals;
    }

    private Span<T> CapacityOf(StopLine line, CycleSteps steps, ReadOnlySpan<CompactGreens> signals)
    {
        var capacities = work.Row(CapacityRow, steps.Count);
        if (line.CanBlock)
        {
            for (var m = 0; m < line.Outflows.Length; m++)
            {
                StopLineKernel<T>.FillGreen(greens.Row(m, steps.Count), line.Outflows[m], line, steps, signals);
                FillGaps(gaps.Row(m, steps.Count), line.Outflows[m], line, steps);
            }

            // Each run is two laps.
            head.BeginTrial();
            head.Run(line, greens, gaps, capacities);
            head.Run(line, greens, gaps, capacities);
        }
        else
        {
            StopLineKernel<T>.FillGreen(capacities, line.Outflows[0], line, steps, signals);
            CycleLoops<T>.Scale(capacities, T.All((float)line.Saturation), capacities);
        }

        HoldForFullLinks(capacities, line, steps);
        return capacities;
    }

    private void FillGaps(Span<T> shares, Outflow outflow, StopLine line, CycleSteps steps)
    {
        if (outflow.Foes.Length == 0)
        {
            shares.Fill(One);
            return;
        }

        shares.Clear();
        foreach (var foe in outflow.Foes)
        {
            traffic.Departures.AddTo(shares, steps, foe.StopLine, (float)network.ShareOf(foe), shift: 0);
        }

        DelayFormulaKernel<T>.FindGaps(shares, line.LaneSaturation);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HoldForFullLinks(Span<T> capacities, StopLine line, CycleSteps steps)
    {
        var free = work.Row(UnblockedRow, steps.Count);
        var blocked = work.Row(BlockedRow, steps.Count);
        capacities.CopyTo(free);
        foreach (var stream in network.OutOf[line.Index])
        {
            if (traffic.EverBlocked[stream.To])
            {
                blocked.Clear();
                traffic.Blocked.AddTo(blocked, steps, stream.To, 1, steps.StepAt(-stream.TravelTime));
                var headroom = T.All((float)network.Headroom(stream));
                for (var step = 0; step < capacities.Length; step++)
                {
                    var open = T.Max(default, (One - blocked[step]) * headroom);
                    capacities[step] = T.Min(capacities[step], free[step] * open);
                }
            }
        }
    }
}
