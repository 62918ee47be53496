namespace Stagecraft.Actuated;

/// <summary>What one phase gets, over all cycles. Times are seconds, and chances are shares of the cycles.</summary>
internal struct ExpectedGreen
{
    /// <summary>When it starts on average, or would if it were called.</summary>
    public double Start;

    /// <summary>Its mean green, with none for a cycle in which it is skipped.</summary>
    public double Length;

    /// <summary>The chance that it runs.</summary>
    public double Served;

    /// <summary>The chance that it runs to its maximum or its force-off.</summary>
    public double MaxedOut;

    /// <summary>The green to which its traffic could extend it.</summary>
    public double Available;

    /// <summary>Whether a gap in its traffic can end it before that.</summary>
    public bool CanGapOut;

    /// <summary>The variance of its start. In a free cycle, that counts from the end of its last green.</summary>
    public double StartVariance;

    /// <summary>In a fixed cycle, the variance that its own green adds to the red after it.</summary>
    public double EndVariance;

    public readonly double End => Start + Length;
}
