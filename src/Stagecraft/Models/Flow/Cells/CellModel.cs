using Stagecraft.Flow.Reference;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Cells;

/// <summary>
/// The paper's flow model and its equations 1 to 5, written to be read. It gives the reported figures, and the kernel
/// is tested against it.
/// </summary>
/// <remarks>
/// Each link is run on its own until it repeats. It passes its departures on, and tells those upstream when it is full.
/// So no moment of the cycle is special, as the start of one run of the whole network would be.
/// </remarks>
/// <param name="network">The streets and their demand.</param>
/// <param name="greens">Those of each controller, in the network's order.</param>
internal sealed class CellModel(CellNetwork network, CompactGreens[] greens)
{
    /// <summary>Cycles until a shared lane's state is free of its start. Two can leave an error of 1%.</summary>
    private const int HeadLaps = 4;

    private readonly StopLine[] lines = network.Flow.StopLines;
    private readonly Traffic[] traffic = new Traffic[network.Flow.StopLines.Length];

    /// <summary>What crosses a stop line, once the model has run.</summary>
    public FlowProfile DeparturesOf(StopLine line) => traffic[line.Index].Departures;

    public StopLineResult[] Run()
    {
        foreach (var line in lines)
        {
            var steps = StepsOf(line);
            traffic[line.Index] =
                new Traffic(FlowProfile.Flat(steps, line.Demand), FlowProfile.Flat(steps, 0), line.Demand, 1);
        }

        var results = new StopLineResult[lines.Length];
        for (var sweep = 0; sweep < CellNetwork.Sweeps; sweep++)
        {
            foreach (var line in network.Flow.Order.Where(line => line.Outflows.Length > 0))
            {
                results[line.Index] = Visit(line);
            }
        }

        return results;
    }

    private StopLineResult Visit(StopLine line)
    {
        var (steps, link, period) = (StepsOf(line), network.Links[line.Index], network.Flow.Period);
        var (arrivals, capacities) = (ArrivalsAt(line, steps), CapacityOf(line, steps));
        var (flow, capacity) = (Math.Max(arrivals.Average(), FlowConstants.LeastFlow), capacities.Average());
        if (line.Demand == 0)
        {
            return default(StopLineResult) with { Capacity = capacity };
        }

        // What cannot pass is kept out of the cycle. Its growing queue is counted once, below.
        var (allowed, offered, admitted) = ShareOutOverload(line, flow, capacity);
        var passed = Math.Min(flow, allowed);
        arrivals = WithMean(arrivals, passed);
        var queue = CyclicQueue.Of(arrivals, capacities, steps.Length);
        var run = link?.CellsIn(steps) > 0
            ? CellRun.Of(link, steps, arrivals, capacities)
            : new CellRun(queue.Departures, new double[steps.Count], queue.Mean);
        traffic[line.Index] = new Traffic(
            new(steps, WithMean(run.Departures, passed)), new(steps, run.Blocked), offered, admitted);

        var heldBack = Math.Min(flow, capacity) - passed;
        var uniform = WebsterDelay.Uniform(flow, capacity, line.Saturation, line.Unsignalled ? 0 : steps.Cycle);
        var overflow = heldBack * period / 2 + (link is null
            ? WebsterDelay.RandomQueue(flow, capacity, period)
            : OverflowQueue.Queue(flow, capacity, period, flow));
        return new StopLineResult(
            flow,
            heldBack > 0 ? passed : capacity,
            CyclicDelay: link is null ? WebsterDelay.Correction * flow * uniform : run.Delay,
            RandomDelay: overflow,
            Stops: flow * queue.StoppedShare + overflow * FlowConstants.RepeatedStops / steps.Cycle,
            MaxQueue: queue.Longest + overflow);
    }

    /// <summary>
    /// Over the period a link takes what can leave it, and what fills it once. Those upstream are all cut by the same
    /// share to fit, and a lane that waits for one exit holds up its others.
    /// </summary>
    private (double Allowed, double Offered, double Admitted) ShareOutOverload(
        StopLine line, double flow, double capacity)
    {
        var fed = network.Into[line.Index].Sum(stream => stream.Share * traffic[stream.From].Offered);
        var wanted = Math.Max(flow, network.EvenFlow(line) + fed);
        var offered = Math.Min(wanted, capacity);
        var allowed = offered * network.OutOf[line.Index].Select(stream => traffic[stream.To].Admitted).Append(1).Min();
        var admitted = network.Links[line.Index] is { } link
            ? Math.Min(1, (allowed + link.Storage / network.Flow.Period) / wanted)
            : 1;
        return (allowed, offered, admitted);
    }

    private CycleSteps StepsOf(StopLine line) => network.ClockOf(line) is var clock and not StopLine.NoController
        ? new CycleSteps(greens[clock].Cycle)
        : CycleSteps.Arbitrary;

    private double[] ArrivalsAt(StopLine line, CycleSteps steps)
    {
        var arrivals = FlowProfile.Flat(steps, network.EvenFlow(line)).Rates;
        foreach (var stream in network.Into[line.Index])
        {
            traffic[stream.From].Departures.AddTo(arrivals, steps, stream.Share, stream.TravelTime);
        }

        return arrivals;
    }

    /// <summary>PCU a second that can cross in each step, given signals, foes and full links ahead.</summary>
    private double[] CapacityOf(StopLine line, CycleSteps steps)
    {
        double[][] green = [.. line.Outflows.Select(outflow => GreenOf(outflow, line, steps))];
        double[] capacity = [.. green[0].Select(share => share * line.Saturation)];
        if (line.CanBlock)
        {
            double[][] gaps = [.. line.Outflows.Select(outflow => GapsFor(outflow, line, steps))];
            var head = new HeadOfQueue(line);
            for (var lap = 0; lap < HeadLaps; lap++)
            {
                capacity = head.Lap(green, gaps);
            }
        }

        var open = FlowProfile.Flat(steps, 1).Rates;
        foreach (var stream in network.OutOf[line.Index])
        {
            var blocked = new double[steps.Count];
            traffic[stream.To].Blocked.AddTo(blocked, steps, 1, -stream.TravelTime);
            var headroom = network.Headroom(stream);
            open = [.. open.Zip(blocked, (least, share) => Math.Clamp((1 - share) * headroom, 0, least))];
        }

        return [.. capacity.Zip(open, (rate, share) => rate * share)];
    }

    private double[] GreenOf(Outflow outflow, StopLine line, CycleSteps steps)
    {
        var (permitted, full) = (WindowsOf(outflow.PermittedSignals), WindowsOf(outflow.FullSignals));
        return
        [
            .. from step in Enumerable.Range(0, steps.Count)
               let least = outflow.ShareWithPermitted(Covered(permitted, step) + Covered(permitted, step + steps.Count))
               select Math.Min(1, least + Covered(full, step) + Covered(full, step + steps.Count)),
        ];

        List<(double Start, double End)> WindowsOf(int[] groups) =>
        [
            .. groups.SelectMany(group => greens[line.Controller][group].ToArray())
                .Select(window => EffectiveGreen.InSteps(window.Start, window.Length, line, steps)),
        ];

        static double Covered(List<(double Start, double End)> windows, int step) =>
            windows.Sum(window => Math.Max(0, Math.Min(window.End, step + 1) - Math.Max(window.Start, step)));
    }

    private double[] GapsFor(Outflow outflow, StopLine line, CycleSteps steps)
    {
        var opposing = new double[steps.Count];
        foreach (var foe in outflow.Foes)
        {
            traffic[foe.StopLine].Departures.AddTo(opposing, steps, network.ShareOf(foe), lag: 0);
        }

        return Array.ConvertAll(opposing, flow => OpposedTurn.Share(flow, line.LaneSaturation));
    }

    private static double[] WithMean(double[] profile, double mean)
    {
        var factor = mean / Math.Max(profile.Average(), FlowConstants.LeastFlow);
        return Array.ConvertAll(profile, rate => rate * factor);
    }

    /// <summary>The traffic of a stop line, on which its neighbours depend.</summary>
    /// <param name="Departures">What crosses it.</param>
    /// <param name="Blocked">When its link is full.</param>
    /// <param name="Offered">PCU a second that would cross it if no overloaded link held anything back.</param>
    /// <param name="Admitted">The share of what is offered to its link that fits in over the period.</param>
    private sealed record Traffic(FlowProfile Departures, FlowProfile Blocked, double Offered, double Admitted);
}
