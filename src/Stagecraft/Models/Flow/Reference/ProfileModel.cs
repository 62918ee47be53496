using Stagecraft.Actuated;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Reference;

/// <summary>
/// The default flow model, written to be read: cyclic flow profiles with platoon dispersion. It gives every reported
/// figure, and the vector kernel is tested against it.
/// </summary>
/// <param name="network">The streets and their demand.</param>
/// <param name="timings">A timing for each controller, in the network's order.</param>
internal sealed class ProfileModel(FlowNetwork network, ControllerTiming[] timings)
{
    private const int MostSweeps = 200;

    /// <summary>PCU a second. A flow that changes by less has settled.</summary>
    private const double Settled = 1e-7;

    private readonly CompactGreens[] shown = network.GreensShown(timings);
    private readonly HeadOfQueue[] heads = [.. network.StopLines.Select(line => new HeadOfQueue(line))];
    private readonly FlowProfile[] departures = new FlowProfile[network.MovementCount];

    /// <summary>For each stop line, the PCU a second that leave in each slice of the period.</summary>
    private readonly double[][] released =
        [.. network.StopLines.Select(line => Enumerable.Repeat(line.Demand, network.Slices).ToArray())];

    /// <summary>If given, it gets the cycle of each stop line with movements, at that stop line's index.</summary>
    public LaneProfile?[]? Profiles { get; init; }

    /// <summary>What leaves a movement's stop line, once the model has run.</summary>
    public FlowProfile DeparturesOf(Outflow outflow) => departures[outflow.Index];

    /// <summary>
    /// First the cycle that repeats, and then the backlog through the period, which has no effect on that.
    /// </summary>
    public StopLineResult[] Run()
    {
        foreach (var line in network.StopLines)
        {
            foreach (var outflow in line.Outflows)
            {
                departures[outflow.Index] = FlowProfile.Flat(StepsOf(line), line.Demand * outflow.Share);
            }
        }

        var cycles = new Cycle?[network.StopLines.Length];
        Settle(line => cycles[line.Index] = WithinCycle(line), ProfilesOf);
        var results = new StopLineResult[network.StopLines.Length];
        Settle(
            line => results[line.Index] = cycles[line.Index] is { } cycle ? ThroughPeriod(line, cycle) : default,
            line => [released[line.Index]]);
        return results;
    }

    /// <summary>
    /// Visits stop lines until what they pass on no longer changes, as loops and opposing turns feed back.
    /// </summary>
    private void Settle(Action<StopLine> visit, Func<StopLine, double[][]> passedOn)
    {
        var isStale = Array.ConvertAll(network.StopLines, _ => true);
        for (var sweep = 0; sweep < MostSweeps && isStale.Contains(true); sweep++)
        {
            foreach (var line in network.Order.Where(line => isStale[line.Index]))
            {
                var before = passedOn(line);
                visit(line);
                var changed = before.Zip(passedOn(line), Differ).Contains(true);

                // The head of its own queue runs on from one visit into the next.
                isStale[line.Index] = changed && line.CanBlock;
                foreach (var dependant in changed ? network.Dependants[line.Index] : [])
                {
                    isStale[dependant.Index] = true;
                }
            }
        }
    }

    private static bool Differ(double[] before, double[] after)
    {
        for (var step = 0; step < before.Length; step++)
        {
            if (Math.Abs(before[step] - after[step]) > Settled)
            {
                return true;
            }
        }

        return false;
    }

    private double[][] ProfilesOf(StopLine line) =>
        [.. line.Outflows.Select(outflow => departures[outflow.Index].Rates), heads[line.Index].State];

    private Cycle? WithinCycle(StopLine line)
    {
        if (line.Outflows.Length == 0)
        {
            return null;
        }

        var steps = StepsOf(line);
        var arrivals = ArrivalsAt(line, steps);
        double[][] greens = [.. line.Outflows.Select(outflow => GreenOf(outflow, line, steps))];
        double[][] gaps = [.. line.Outflows.Select(outflow => GapsFor(outflow, line, steps))];
        var atFullLength = CapacityOf(line, greens, gaps);
        var loss = ShortLaneLoss.At(line, line.Forks, steps, atFullLength, other => GreenAt(other, steps));
        var capacities = Scale(atFullLength, loss.Kept);
        var (flow, capacity) = (arrivals.Average(), capacities.Average());

        // The cycle has the flow that the average vehicle meets, which is above the mean. What exceeds the capacity is
        // backlog, unless an actuated green can grow to serve it.
        var served = Math.Max(capacity, FlowConstants.LeastFlow);
        var spare = ActuationAt(line).SpareCapacity * line.LaneUse * loss.Kept;
        var level = Math.Min(line.Pattern.Peaking, served / Math.Max(flow, FlowConstants.LeastFlow));
        var toMean = 1 / Math.Max(spare > 0 ? served / (capacity + spare) : 1, level);
        var queue = QueueAt(line, Scale(arrivals, level), capacities, steps);
        var waits = line.Outflows
            .Select((outflow, m) => Release(outflow, line, queue.Departures, greens[m], gaps[m], toMean)).ToList();
        Profiles?[line.Index] = new LaneProfile(
            steps, arrivals, Scale(queue.Departures, toMean), queue.Lengths, AnyGreenAt(line, steps));
        return new Cycle(
            flow,
            capacity + spare,
            Unopposed: greens.Max(green => green.Average()) * line.Saturation + spare,
            loss,
            queue with { Departures = [], Lengths = [] },
            Delay: toMean * (queue.Mean + waits.Sum(wait => wait.Queue)) + ActuationAt(line).VariationDelay,
            ForGaps: toMean * waits.Sum(wait => wait.ForGaps),
            Stopped: flow * (queue.StoppedShare + (1 - queue.StoppedShare) * waits.Sum(wait => wait.StoppedShare)));
    }

    private CyclicQueue QueueAt(StopLine line, double[] arrivals, double[] capacities, CycleSteps steps) =>
        ActuationAt(line).Deviation is null
            ? CyclicQueue.Of(arrivals, capacities, steps.Length)
            : VaryingGreen.QueueOf(arrivals, capacities.Average(), line, shown[line.Controller]);

    private StopLineResult ThroughPeriod(StopLine line, Cycle cycle)
    {
        if (line.Demand == 0)
        {
            return default(StopLineResult) with { Capacity = cycle.Capacity };
        }

        var seconds = StepsOf(line).Cycle;
        var backlog = BacklogAt(line, cycle.Capacity, cycle.Unopposed, seconds);
        var spillback = Spillback.Delay(line.Spills, cycle.Loss.Shared, cycle.Queue, backlog);
        var beside = line.Spills.Where(spill => spill.IsBeside);
        Profiles?[line.Index]!.Backlog = backlog.Queues.Max();
        return new StopLineResult(
            cycle.Flow,
            cycle.Capacity,
            CyclicDelay: cycle.Delay,
            RandomDelay: backlog.Delay + cycle.ForGaps + cycle.Stopped * FlowConstants.StopSeconds + spillback,
            Stops: cycle.Stopped + backlog.Delay * FlowConstants.RepeatedStops / seconds,
            MaxQueue: cycle.Queue.Longest + backlog.Queues.Max())
        {
            LostToShortLanes = 1 - cycle.Loss.Kept,
            DelayBeside = Spillback.Delay(beside, cycle.Loss.Shared, cycle.Queue, backlog),
        };
    }

    private CycleSteps StepsOf(StopLine line) =>
        line.Clock == StopLine.NoController ? CycleSteps.Arbitrary : MeanGreens.StepsOf(shown[line.Clock]);

    private LaneActuation ActuationAt(StopLine line) =>
        line.Controller == StopLine.NoController ? default : MeanGreens.At(line, shown[line.Controller]);

    private double[] ArrivalsAt(StopLine line, CycleSteps steps)
    {
        var arrivals = FlowProfile.Flat(steps, line.Entering).Rates;
        foreach (var inflow in line.Inflows)
        {
            departures[inflow.Movement].AddTo(arrivals, steps, inflow.Share, inflow.Lag);
        }

        return PlatoonDispersion.Apply(arrivals, PlatoonDispersion.Factor(line.Spread / steps.Length));
    }

    /// <summary>The share of each step that is effective green, by the share of the saturation flow in it.</summary>
    private double[] GreenOf(Outflow outflow, StopLine line, CycleSteps steps)
    {
        var permitted = WithGreens(new double[steps.Count], outflow.PermittedSignals, line, steps);
        return WithGreens(Array.ConvertAll(permitted, outflow.ShareWithPermitted), outflow.FullSignals, line, steps);
    }

    private (StopLine, double[]) GreenAt(int stopLine, CycleSteps steps)
    {
        var line = network.StopLines[stopLine];
        return (line, GreenOf(line.Busiest, line, steps));
    }

    private double[] AnyGreenAt(StopLine line, CycleSteps steps) => line.Outflows
        .Select(outflow => WithGreens(FlowProfile.Flat(steps, outflow.AtRed).Rates, outflow.Signals, line, steps))
        .Aggregate(Larger);

    /// <summary>Adds the effective greens of some signal groups to a share of each step.</summary>
    private double[] WithGreens(double[] green, int[] groups, StopLine line, CycleSteps steps)
    {
        foreach (var group in groups)
        {
            foreach (var window in shown[line.Controller][group])
            {
                var (start, end) = EffectiveGreen.InSteps(window.Start, window.Length, line, steps);
                for (var step = (int)start; step < end; step++)
                {
                    green[step % steps.Count] += Math.Min(end, step + 1) - Math.Max(start, step);
                }
            }
        }

        return Array.ConvertAll(green, share => Math.Min(share, 1));
    }

    /// <summary>The share of the saturation flow that finds gaps in each step.</summary>
    private double[] GapsFor(Outflow outflow, StopLine line, CycleSteps steps)
    {
        var opposing = new double[steps.Count];
        foreach (var foe in outflow.Foes)
        {
            departures[foe.Movement].AddTo(opposing, steps, foe.Weight, lag: 0);
        }

        var (clearSteps, gaps) = (steps.StepAt(outflow.ClearSeconds), new double[steps.Count]);
        for (var step = 0; step < gaps.Length; step++)
        {
            var blocking = Math.Max(opposing[step], opposing[CycleClock.Wrap(step - clearSteps, steps.Count)]);
            gaps[step] = outflow.Gaps.At(blocking);
        }

        return WithGreens(gaps, outflow.ArrowSignals, line, steps);
    }

    private double[] CapacityOf(StopLine line, double[][] greens, double[][] gaps)
    {
        if (!line.CanBlock)
        {
            return Scale(greens[0], line.Saturation);
        }

        // The first lap only lets the head of the queue forget the sweep before.
        heads[line.Index].Lap(greens, gaps);
        return heads[line.Index].Lap(greens, gaps);
    }

    /// <summary>Passes a movement's share of the lane on into the network, after any wait of its own.</summary>
    private (double Queue, double ForGaps, double StoppedShare) Release(
        Outflow outflow, StopLine line, double[] crossing, double[] green, double[] gaps, double toMean)
    {
        var steps = StepsOf(line);
        if (!line.CanBlock)
        {
            departures[outflow.Index] = new FlowProfile(steps, Scale(crossing, outflow.Share * toMean));
            return default;
        }

        // Those who wait beyond the stop line need no green, so they also leave in the intergreen.
        var inside = outflow.WaitingPlaces > 0 ? 1.0 : 0.0;
        var capacity = Combine(gaps, green, (gap, share) => line.Saturation * gap * Math.Max(share, inside));
        var queue = CyclicQueue.Of(Scale(crossing, outflow.Share), capacity, steps.Length);
        departures[outflow.Index] = new FlowProfile(steps, Scale(queue.Departures, toMean));

        var forGaps =
            Combine(queue.Departures, gaps, (flow, gap) => flow * (1 / Math.Max(gap, FlowConstants.FewestGaps) - 1));
        return (queue.Mean, forGaps.Average() / line.LaneSaturation, outflow.Share * queue.StoppedShare);
    }

    private ResidualQueue BacklogAt(StopLine line, double meanCapacity, double unopposed, double cycle)
    {
        double[] arrivals =
        [
            .. line.Pattern.Own.Select((own, slice) =>
                own + line.Pattern.Sources.Sum(source => source.Share * released[source.StopLine][slice])),
        ];

        // The share of the green that opposing traffic takes grows and shrinks with that traffic.
        var usual = Math.Max(meanCapacity, FlowConstants.LeastFlow);
        var kept = usual / Math.Max(usual, unopposed);
        var capacities = Array.ConvertAll(line.Pattern.Opposition, level => usual / (kept + (1 - kept) * level));
        var backlog = ResidualQueue.Of(arrivals, capacities, network.Period, (flow, capacity) => line.Unsignalled
            ? line.SteadyRandomness * flow * Math.Min(1, flow / capacity)
            : OverflowQueue.VarianceAtSignal(flow, capacity, cycle));
        released[line.Index] = backlog.Departures;
        return backlog;
    }

    private static double[] Scale(double[] profile, double factor) =>
        Array.ConvertAll(profile, value => value * factor);

    private static double[] Larger(double[] one, double[] other) => Combine(one, other, Math.Max);

    private static double[] Combine(double[] one, double[] other, Func<double, double, double> inStep)
    {
        var combined = new double[one.Length];
        for (var step = 0; step < combined.Length; step++)
        {
            combined[step] = inStep(one[step], other[step]);
        }

        return combined;
    }

    /// <summary>What a stop line's mean cycle comes to. Flows are PCU a second, and delays PCU-hours an hour.</summary>
    private sealed record Cycle(
        double Flow, double Capacity, double Unopposed, ShortLaneLoss Loss, CyclicQueue Queue,
        double Delay, double ForGaps, double Stopped);
}
