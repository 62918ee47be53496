namespace Stagecraft.Plans;

/// <summary>The kinds of change that an engineer must approve, and that a search can be forbidden to make.</summary>
/// <remarks>What the existing timing does already is no change.</remarks>
[Flags]
public enum Liberty
{
    /// <summary>No such change.</summary>
    None = 0,

    /// <summary>A cycle under 60 s.</summary>
    ShortCycles = 1 << 0,

    /// <summary>Two or more controllers share a cycle that is not the common one.</summary>
    Zones = 1 << 1,

    /// <summary>A controller runs a cycle that no other does.</summary>
    Uncoordinated = 1 << 2,

    /// <summary>A controller runs its cycle twice in the common one.</summary>
    HalfCycles = 1 << 3,

    /// <summary>A group has green twice in a cycle.</summary>
    SecondGreens = 1 << 4,

    /// <summary>A turn that gives way is protected just before the oncoming green.</summary>
    LeadingTurns = 1 << 5,

    /// <summary>A turn that gives way is protected just after the oncoming green.</summary>
    LaggingTurns = 1 << 6,

    /// <summary>A turn loses its protected green.</summary>
    DroppedTurns = 1 << 7,

    /// <summary>A group never has red.</summary>
    NeverRed = 1 << 8,

    /// <summary>A stage that does not run today.</summary>
    NewStages = 1 << 9,

    /// <summary>Today's stages in another order.</summary>
    NewOrder = 1 << 10,

    /// <summary>Every one above. To forbid them all gives one cycle everywhere.</summary>
    All = (NewOrder << 1) - 1,

    /// <summary>
    /// A controller that runs half the common cycle today no longer does. It is no part of <see cref="All"/>, which
    /// rules half cycles out.
    /// </summary>
    LostHalfCycles = 1 << 11,
}
