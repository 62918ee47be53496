using Stagecraft.Flow;

namespace Stagecraft.Actuated;

/// <summary>What mean greens do not tell about one lane group. It is all zero at a pretimed signal.</summary>
/// <param name="SpareCapacity">PCU a second that it would gain by holding its phase to the maximum.</param>
/// <param name="SkippedCapacity">PCU a second that it lacks only because that phase is skipped when nobody waits.</param>
/// <param name="VariationDelay">PCU-hours an hour that are lost because its red varies from cycle to cycle.</param>
/// <param name="CapacityVariation">The variance of the PCU that can leave in a cycle, over their mean.</param>
/// <param name="Passage">Seconds of that phase's passage time; null if no gap in its traffic ends a green.</param>
internal readonly record struct LaneActuation(
    double SpareCapacity, double SkippedCapacity, double VariationDelay, double CapacityVariation, double? Passage)
{
    /// <summary>Above this flow ratio, a longer red is taken to do no more harm to each vehicle.</summary>
    private const double HighestFlowRatio = 0.8;

    public static LaneActuation Of(DetectedQueue queue, MeanCycle cycle)
    {
        var capacity = queue.Services.Length > 0 ? queue.CapacityIn(cycle) : 0;
        LaneActuation lanes = default;
        var (mostCalls, variance) = (0.0, 0.0);
        foreach (var service in queue.Services)
        {
            var green = cycle.Greens[service.Phase];
            var extended = service.IsDetected ? Extended(queue, service, cycle, capacity) : default;
            lanes = extended.SpareCapacity > lanes.SpareCapacity || lanes.Passage is null
                ? extended with { VariationDelay = lanes.VariationDelay }
                : lanes;
            variance = Math.Max(variance, service.Rate * service.Rate * green.AvailableVariance);

            // Delay grows with the square of a red, so the longest red counts.
            if (queue.Before(service, cycle).Calls is var calls && calls > mostCalls)
            {
                var growth = Math.Max(0, queue.Flow - queue.RateOnRed);
                var net = 1 - Math.Min(HighestFlowRatio, queue.FlowRatio(service));
                lanes = lanes with { VariationDelay = growth * green.RedVariance / (2 * cycle.Length * net) };
                mostCalls = calls;
            }
        }

        var available = Math.Max(FlowConstants.LeastFlow, capacity + lanes.SpareCapacity * cycle.Length);
        return lanes with { CapacityVariation = variance / available };
    }

    /// <summary>Its capacities for one of its lanes.</summary>
    public LaneActuation InOneOf(int lanes) =>
        this with { SpareCapacity = SpareCapacity / lanes, SkippedCapacity = SkippedCapacity / lanes };

    /// <summary>Its capacities if short lanes leave it only a share of them.</summary>
    public LaneActuation Keeping(double share) =>
        this with { SpareCapacity = SpareCapacity * share, SkippedCapacity = SkippedCapacity * share };

    /// <summary>Without coordination, a longer green makes a longer cycle too.</summary>
    private static LaneActuation Extended(DetectedQueue queue, PhaseService service, MeanCycle cycle, double capacity)
    {
        var (green, limits) = (cycle.Greens[service.Phase], cycle.Plan.Limits[service.Phase]);
        if (limits.IsRecalled && !green.CanGapOut)
        {
            return default;
        }

        var loss = (1 - green.Served) * (queue.Line.StartLoss - queue.Line.EndGain);
        var ifServed = green.Served > 0 ? green.Length / green.Served : limits.Minimum;
        var rate = Math.Max(0, service.Rate - queue.RateOnRed);
        return new LaneActuation
        {
            SpareCapacity = GainFrom(Math.Max(green.Available, ifServed)),
            SkippedCapacity = GainFrom(ifServed),
            Passage = cycle.Plan.Phases[service.Phase].Passage,
        };

        double GainFrom(double seconds)
        {
            var longer = cycle.Length + (cycle.Plan.KeepsCycle ? 0 : seconds - green.Length);
            return Math.Max(0, (capacity + rate * (seconds - green.Length - loss)) / longer - capacity / cycle.Length);
        }
    }
}
