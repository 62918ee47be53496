namespace Stagecraft.Reports;

/// <summary>The quantities that more than one model gives.</summary>
public enum ComparedQuantity
{
    /// <summary>Seconds lost on a trip, or by each PCU in a lane group.</summary>
    Delay,

    /// <summary>Stops on a trip.</summary>
    Stops,

    /// <summary>A lane group's flow over its capacity.</summary>
    VolumeToCapacity,

    /// <summary>The share of the existing timing's delay that the plan saves; negative for a loss.</summary>
    Gain,
}
