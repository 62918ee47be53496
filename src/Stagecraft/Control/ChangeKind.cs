namespace Stagecraft.Plans;

/// <summary>What a new timing changes at a controller.</summary>
public enum ChangeKind
{
    /// <summary>It had no timing before.</summary>
    FirstTiming,

    /// <summary>The cycle length.</summary>
    Cycle,

    /// <summary>The offset.</summary>
    Offset,

    /// <summary>How much green a group has.</summary>
    Green,

    /// <summary>A stage no longer runs, and others serve its groups.</summary>
    DroppedStage,

    /// <summary>The cycle is new and under 60 s. It needs approval.</summary>
    ShortCycle,

    /// <summary>A turn that has the right of way at times now always gives way. It needs approval.</summary>
    DroppedProtection,

    /// <summary>A stage runs that does not run today. It needs approval.</summary>
    NewStage,

    /// <summary>Today's stages run in another order. It needs approval.</summary>
    Order,

    /// <summary>It shares a cycle with some controllers, but not the common one. It needs approval.</summary>
    Zone,

    /// <summary>It runs a cycle that no other controller does. It needs approval.</summary>
    Uncoordinated,

    /// <summary>It runs half the common cycle. It needs approval.</summary>
    HalfCycle,

    /// <summary>A group has several greens in a cycle, and more than today. It needs approval.</summary>
    SecondGreen,

    /// <summary>A turn is protected just before the oncoming green, and is not today. It needs approval.</summary>
    LeadingTurn,

    /// <summary>A turn is protected just after the oncoming green, and is not today. It needs approval.</summary>
    LaggingTurn,

    /// <summary>A group that has a red today shows only green and yellow. It needs approval.</summary>
    NeverRed,

    /// <summary>It runs half the common cycle today, and no longer does. It needs approval.</summary>
    LostHalfCycle,
}
