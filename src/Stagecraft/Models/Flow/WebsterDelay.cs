namespace Stagecraft.Flow;

/// <summary>The paper's equation 1: Webster's first two terms, less a tenth. Flows are PCU a second.</summary>
internal static class WebsterDelay
{
    /// <summary>Stands in for Webster's third term, which is about a tenth of the delay.</summary>
    public const double Correction = 0.9;

    /// <summary>The saturation above which the second term, which has a pole at 1, gives way to equation 3.</summary>
    public const double Knee = 0.95;

    /// <summary>The first term, in seconds for each vehicle. It stops rising at saturation, as the HCM's d1.</summary>
    public static double Uniform(double flow, double capacity, double saturationFlow, double cycle)
    {
        var red = Math.Max(0, 1 - capacity / saturationFlow);
        var load = Math.Min(flow, capacity) / saturationFlow;
        return 0.5 * cycle * red * red / Math.Max(1 - load, FlowConstants.LeastFlow);
    }

    /// <summary>The second term, corrected, as a mean queue. Above the knee it rises as equation 3 does.</summary>
    public static double RandomQueue(double flow, double capacity, double period)
    {
        var below = Math.Min(flow, Knee * capacity);
        var x = Math.Min(Knee, flow / Math.Max(capacity, FlowConstants.LeastFlow));
        var beyond =
            OverflowQueue.Queue(flow, capacity, period, flow) - OverflowQueue.Queue(below, capacity, period, below);
        return Correction * 0.5 * x * x / (1 - x) + beyond;
    }
}
