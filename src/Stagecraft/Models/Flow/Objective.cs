namespace Stagecraft.Flow;

/// <summary>What makes one plan better than another.</summary>
public enum Objective
{
    /// <summary>The least total delay, with any penalty for stops.</summary>
    Delay,

    /// <summary>The greatest reserve capacity: the lowest saturation of each controller's busiest lane group.</summary>
    Capacity,
}
