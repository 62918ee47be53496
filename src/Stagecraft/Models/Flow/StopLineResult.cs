namespace Stagecraft.Flow;

/// <summary>What a flow model found at one stop line. Delays are mean queues in PCU, and flows are a second.</summary>
/// <param name="Flow">What arrives.</param>
/// <param name="Capacity">What could leave.</param>
/// <param name="CyclicDelay">The delay that repeats in every cycle.</param>
/// <param name="RandomDelay">The delay from random arrivals, random gaps and overload.</param>
/// <param name="Stops">Stops a second.</param>
/// <param name="MaxQueue">PCU.</param>
internal readonly record struct StopLineResult(
    double Flow, double Capacity, double CyclicDelay, double RandomDelay, double Stops, double MaxQueue)
{
    /// <summary>The share of its capacity that the entrances of bays have taken off.</summary>
    public double LostToShortLanes { get; init; }

    /// <summary>The part of its delay that is suffered by other lane groups of its approach.</summary>
    public double DelayBeside { get; init; }

    /// <summary>With the paper's model, this is its equation 4.</summary>
    public double Delay => CyclicDelay + RandomDelay;

    public double Saturation => Flow / Math.Max(Capacity, FlowConstants.LeastFlow);
}
