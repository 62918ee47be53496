namespace Stagecraft.Plans.Logic;

/// <summary>What one phase of a <see cref="PhasePlan"/> serves, and what calls and extends it.</summary>
/// <param name="Groups">The signal groups that have green in it.</param>
/// <param name="Alongside">All that can have green at the same time.</param>
/// <param name="Zones">Its detectors.</param>
internal sealed record PhaseDefinition(GroupSet Groups, GroupSet Alongside, DetectionZone[] Zones)
{
    /// <summary>Seconds of yellow and all-red after its green.</summary>
    public double Clearance { get; init; }

    /// <summary>Seconds with no vehicle on its detectors after which its green ends.</summary>
    public double Passage { get; init; }

    /// <summary>Whether it runs without a call, if its ring would otherwise show red beside another ring.</summary>
    public bool DualEntry { get; init; }

    /// <summary>Seconds of green that a pedestrian's call needs.</summary>
    public double CrossingTime { get; init; }

    /// <summary>Such calls a second; infinite for one in every cycle.</summary>
    public double PedestrianCalls { get; init; }

    /// <summary>Whether it is a step of a stage controller that has no actuation.</summary>
    public bool IsFixed { get; init; }

    /// <summary>If it is part of a change between stages, the phase that is the stage before it.</summary>
    public int? Follows { get; init; }
}
