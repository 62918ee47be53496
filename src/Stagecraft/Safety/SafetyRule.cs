namespace Stagecraft.Plans;

/// <summary>What the safety check asks of a timing.</summary>
public enum SafetyRule
{
    /// <summary>
    /// It names only parts of the network, and a group's windows lie in the cycle without overlapping.
    /// </summary>
    WellFormed,

    /// <summary>Conflicting groups never have green together, unless the network permits it.</summary>
    Conflict,

    /// <summary>Conflicting greens are an intergreen apart.</summary>
    Intergreen,

    /// <summary>A movement has the right of way only in its green, and well clear of all it gives way to.</summary>
    Protection,

    /// <summary>A full yellow goes before each red, and is over by the next green.</summary>
    Yellow,

    /// <summary>A full red-yellow follows each red, and starts after the last yellow.</summary>
    RedYellow,

    /// <summary>Green returns straight after yellow no more often than today.</summary>
    InterruptedGreen,

    /// <summary>No green is shorter than its group's minimum green or walk time.</summary>
    MinGreen,

    /// <summary>Every group that has green today has green. With no existing timing, every group has.</summary>
    Served,

    /// <summary>
    /// A turn that gives way does not lose its green before the oncoming flow, or by no more than it does today.
    /// </summary>
    YellowTrap,

    /// <summary>The stages, if given, add up to the cycle and agree with the greens.</summary>
    Stages,

    /// <summary>With rings, each phase has one green, the splits fill each barrier, and overlaps follow them.</summary>
    Rings,

    /// <summary>A phase's green holds its walk and its pedestrian clearance.</summary>
    Walk,

    /// <summary>A walk that starts ahead of the traffic beside it today keeps that lead.</summary>
    WalkLead,
}
