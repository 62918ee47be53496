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

    /// <summary>The variance of the red before it.</summary>
    public double RedVariance;

    /// <summary>The variance of <see cref="Available"/>, where the clock sets its end but not its start.</summary>
    public double AvailableVariance;

    public readonly double End => Start + Length;
}
