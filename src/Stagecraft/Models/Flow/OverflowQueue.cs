namespace Stagecraft.Flow;

/// <summary>The queue that cyclic profiles cannot show: that of random surges, and of demand above capacity.</summary>
internal static class OverflowQueue
{
    /// <summary>The mean queue in PCU, which is also PCU-hours of delay an hour: the paper's equation 3.</summary>
    /// <param name="flow">PCU a second that arrive.</param>
    /// <param name="capacity">PCU a second that can leave.</param>
    /// <param name="period">Seconds for which the flow lasts.</param>
    /// <param name="variance">PCU a second: the randomness that counts. In equation 3 it is the flow.</param>
    public static double Queue(double flow, double capacity, double period, double variance)
    {
        var excess = flow - capacity;
        return period / 4 * (excess + Math.Sqrt(excess * excess + 4 * variance / period));
    }

    /// <summary>
    /// The variance at a signal. Equation 3 treats it as a steady server; in truth a surge that the same green clears
    /// leaves no queue behind, so Miller's factor fades the term as greens grow longer and lighter.
    /// </summary>
    public static double VarianceAtSignal(double flow, double capacity, double cycle)
    {
        var spare = Math.Max(0, capacity - flow) / flow;
        return Math.Max(flow, capacity) * Math.Exp(-FlowConstants.Miller * Math.Sqrt(capacity * cycle) * spare);
    }
}
