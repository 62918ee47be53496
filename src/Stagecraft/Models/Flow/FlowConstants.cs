namespace Stagecraft.Flow;

/// <summary>The constants of the default flow model. docs/explanation/flow-model.md gives each one's origin.</summary>
internal static class FlowConstants
{
    /// <summary>Seconds between drivers who turn on red, each after a stop: the HCM's follow-up time.</summary>
    public const double HeadwayOnRed = 3.3;

    /// <summary>Seconds for which a platoon still holds up SUMO's turners after it has crossed its stop line.</summary>
    public const double SumoClearSeconds = 2;

    /// <summary>Metres of lane that a PCU takes in a queue.</summary>
    public const double QueueSpacing = 7;

    /// <summary>PCU that a queue holds beyond a bay's length once it blocks the entrance: the one in the way.</summary>
    public const double PlacesAtFork = 1.2;

    /// <summary>Scales the variance of the traffic that passes a bay's entrance before either branch is full.</summary>
    public const double ForkScatter = 6;

    /// <summary>The share of a bay that the mean queue fills when one cycle in twenty fills it all.</summary>
    public const double FirstOverflow = 0.6;

    /// <summary>The share from which on it counts as full in every cycle.</summary>
    public const double FullOverflow = 1.1;

    /// <summary>The most vehicles that one which stands in the way is taken to hold up.</summary>
    public const double MostHeldUp = 3;

    /// <summary>The share of gaps below which a turner's wait counts as queueing, not as bad luck.</summary>
    public const double FewestGaps = 0.25;

    /// <summary>Seconds that a stopped vehicle loses beyond its wait in a fluid queue: about one headway.</summary>
    public const double StopSeconds = 1.5;

    /// <summary>The constant in Miller's estimate of the queue that a green leaves behind.</summary>
    public const double Miller = 1.33;

    /// <summary>How often each vehicle left over from an earlier cycle stops again in a cycle (Akçelik).</summary>
    public const double RepeatedStops = 0.9;

    /// <summary>A share of a step or of a cycle below which a green, or a red, fades out of the formulas.</summary>
    public const double LeastGreen = 0.05;

    /// <summary>PCU a second. Flows and capacities are at least this, so that their ratio is finite.</summary>
    public const double LeastFlow = 1e-5;

    /// <summary>PCU a second. A capacity counts as at least this in the HCM's figures, and behind a sign.</summary>
    public const double LeastCapacity = 1 / 3600.0;

    /// <summary>
    /// The k of a <see cref="GapCurve"/> in moderate flows. SUMO's critical gaps were fitted with it.
    /// </summary>
    public static double UsualGapSeconds(double criticalGap) => (criticalGap - 0.7) / 2;
}
