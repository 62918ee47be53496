namespace Stagecraft.Flow;

/// <summary>The constants of the default flow model. docs/explanation/flow-model.md gives each one's origin.</summary>
internal static class FlowConstants
{
    /// <summary>Seconds between drivers who turn on red, each after a stop: the HCM's follow-up time.</summary>
    public const double HeadwayOnRed = 3.3;

    /// <summary>Seconds for which a platoon still holds up a turner after it has crossed its own stop line.</summary>
    public const double PlatoonClearSeconds = 2;

    /// <summary>Metres of lane that a PCU takes in a queue.</summary>
    public const double QueueSpacing = 7;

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

    /// <summary>PCU a second. Flows and capacities are at least this, so that their ratio is finite.</summary>
    public const double LeastFlow = 1e-5;

    /// <summary>
    /// The share of the saturation flow that finds gaps in an opposing flow v is (1 − this · v)². It gives the HCM's
    /// opposed capacity at moderate flows, and none within a platoon that leaves a queue.
    /// </summary>
    public static double GapSeconds(double criticalGap) => (criticalGap - 0.7) / 2;
}
