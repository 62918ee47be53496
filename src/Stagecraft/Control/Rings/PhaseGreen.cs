using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>When one phase of a ring-barrier controller has green.</summary>
/// <param name="Place">Its place among the controller's groups, from 0.</param>
/// <param name="Group">The group, which is a phase.</param>
/// <param name="Green">Seconds on the common clock, within the one cycle that starts with the first barrier.</param>
public sealed record PhaseGreen(int Place, SignalGroup Group, Interval Green)
{
    /// <summary>The number of its ring.</summary>
    public int Ring => Group.Phase!.Ring;

    /// <summary>The number of its barrier.</summary>
    public int Barrier => Group.Phase!.Barrier;

    /// <summary>Its green with the yellow and the all-red after it.</summary>
    public Interval Split => Green with { Length = Green.Length + Group.Clearance };
}
