using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>Works out a lane group's <see cref="LaneActuation"/> from its controller's mean cycle.</summary>
internal readonly struct LaneEstimate(DetectedQueue queue, MeanCycle cycle)
{
    /// <summary>Above this flow ratio, a longer red is taken to do no more harm to each vehicle.</summary>
    private const double HighestFlowRatio = 0.8;

    /// <summary>PCU that can leave in the mean cycle.</summary>
    private readonly double capacity = queue.CapacityIn(cycle);

    /// <param name="windows">The mean greens of the controller's groups.</param>
    public LaneActuation With(CompactGreens windows)
    {
        LaneActuation lanes = default;
        foreach (var service in queue.Services)
        {
            var extended = service.IsDetected ? Extending(service) : null;
            lanes = extended?.SpareCapacity >= lanes.SpareCapacity ? extended.Value : lanes;
        }

        return queue.Services.Length > 0 ? WithVaryingRed(lanes, windows) : lanes;
    }

    /// <summary>What it can get from a phase that it calls; null if that phase's green does not depend on it.</summary>
    private LaneActuation? Extending(PhaseService service)
    {
        var (green, limits) = (cycle.Greens[service.Phase], cycle.Plan.Limits[service.Phase]);
        var ifServed = green.Served > 0 ? green.Length / green.Served : limits.Minimum;
        return limits.IsRecalled && !green.CanGapOut ? null : new LaneActuation
        {
            SpareCapacity = GainFrom(service, Math.Max(green.Available, ifServed)),
            SkippedCapacity = GainFrom(service, ifServed),
            Passage = cycle.Plan.Phases[service.Phase].Passage,
        };
    }

    /// <summary>PCU a second more, if a phase had this green in every cycle. A free cycle grows with it.</summary>
    private double GainFrom(PhaseService service, double seconds)
    {
        var green = cycle.Greens[service.Phase];
        var gained = seconds - green.Length - (1 - green.Served) * (queue.Line.StartLoss - queue.Line.EndGain);
        var longer = cycle.Length + (cycle.Plan.KeepsCycle ? 0 : seconds - green.Length);
        var rate = Math.Max(0, service.Rate - queue.RateOnRed);
        return Math.Max(0, (capacity + rate * gained) / longer - capacity / cycle.Length);
    }

    /// <summary>Delay grows with the square of a red, so a red that varies costs more than its mean would.</summary>
    private LaneActuation WithVaryingRed(LaneActuation lanes, CompactGreens windows)
    {
        var service = AfterLongestRed();
        var green = cycle.Greens[service.Phase];
        var variance = green.StartVariance + green.EndVariance;
        if (IsCoordinated() && windows[service.Signal] is [var window])
        {
            // The reds between a short green and a long one differ only as much as the two deviations do.
            var (start, end) = DeviationOf(green, window.Length - queue.Line.StartLoss + queue.Line.EndGain);
            (lanes, variance) = (lanes with { Deviation = (start, end) }, variance - (start - end) * (start - end));
        }

        var growth = Math.Max(0, queue.Flow - queue.RateOnRed);
        var draining = 1 - Math.Min(HighestFlowRatio, queue.FlowRatio(service));
        return lanes with { VariationDelay = growth * variance / (2 * cycle.Length * draining) };
    }

    /// <summary>Those of a green's start and end, cut down if need be to fit its effective green and red.</summary>
    private (double Start, double End) DeviationOf(ExpectedGreen green, double effective)
    {
        var (start, end) = (Math.Sqrt(green.StartVariance), Math.Sqrt(green.EndVariance));
        var (inGreen, inRed) = (start + end + CycleClock.Tolerance, Math.Abs(start - end) + CycleClock.Tolerance);
        var share = Math.Clamp(Math.Min(effective / inGreen, (cycle.Length - effective) / inRed), 0, 1);
        return (share * start, share * end);
    }

    private PhaseService AfterLongestRed()
    {
        var (longest, mostCalls) = (queue.Services[0], 0.0);
        foreach (var service in queue.Services.Length > 1 ? queue.Services : [])
        {
            var calls = queue.Before(service, cycle).Calls;
            (longest, mostCalls) = calls > mostCalls ? (service, calls) : (longest, mostCalls);
        }

        return longest;
    }

    /// <summary>Whether all its traffic leaves freely in one phase, which coordination holds.</summary>
    private bool IsCoordinated() => queue.Services is [var only]
        && double.IsFinite(cycle.Plan.Limits[only.Phase].EarliestEnd)
        && queue.Line is { CanBlock: false, Outflows: [{ Signals.Length: 1, AtRed: 0 }, ..] };
}
