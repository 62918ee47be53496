namespace Stagecraft.Networks;

/// <summary>A signal group's place in a ring-barrier controller, such as a NEMA one.</summary>
/// <remarks>
/// The barriers run in the order of their numbers, and all rings pass from one to the next together. Within a barrier,
/// the phases of a ring run one after another, and those of different rings side by side. A phase's split is its
/// green, its yellow and its all-red.
/// </remarks>
/// <param name="Barrier">From 1 to 9.</param>
/// <param name="Ring">From 1 to 9.</param>
public sealed record RingPhase(int Barrier, int Ring)
{
    /// <summary>Seconds of red after its yellow, before the next phase starts; 0 or more.</summary>
    public double AllRed { get; init; }

    /// <summary>Seconds of walk that start with its green; 0 if it has no crossing.</summary>
    /// <remarks>Its green must hold this and <see cref="DontWalk"/>, whatever its minimum green.</remarks>
    public double Walk { get; init; }

    /// <summary>Seconds of flashing don't walk that end with its green; 0 if it has no crossing.</summary>
    public double DontWalk { get; init; }

    /// <summary>Whether the two may have green together: they share a barrier, in different rings.</summary>
    public bool RunsBeside(RingPhase other) => Barrier == other.Barrier && Ring != other.Ring;
}
