namespace Stagecraft.Safety;

/// <summary>A yellow trap that an actuated ring-barrier controller can show.</summary>
/// <param name="Kind">How it comes about.</param>
/// <param name="Length">The most seconds that it lasts; infinite if nothing limits it.</param>
/// <param name="Cause">When it happens, as a clause.</param>
/// <param name="Cure">What would prevent it, as a noun phrase.</param>
internal sealed record RingTrap(RingTrapKind Kind, double Length, string Cause, string Cure)
{
    /// <summary>Whether a plan with this trap is no worse than a timing with the other.</summary>
    /// <remarks>A ring backs up only when whole barriers are skipped, so that is the rarer trap.</remarks>
    public bool IsExcusedBy(RingTrap other) => !Length.Exceeds(other.Length)
        && (Kind == other.Kind || (Kind, other.Kind) is (RingTrapKind.BackUp, RingTrapKind.LaggingPhase));
}

/// <summary>What ends a turn's green while the oncoming flow keeps its own.</summary>
internal enum RingTrapKind
{
    /// <summary>Its ring goes on to a later phase of the barrier.</summary>
    LaggingPhase,

    /// <summary>Its ring goes back to an earlier phase of the barrier.</summary>
    BackUp,

    /// <summary>Its ring moves on, at a controller whose rings have no barrier to cross together.</summary>
    OneBarrier,

    /// <summary>Its phase ends for a conflicting one in a third ring.</summary>
    OtherRing,

    /// <summary>Its phase needs a longer clearance to reach the barrier.</summary>
    Clearance,

    /// <summary>The oncoming flow is on an overlap, which runs on into its next phase.</summary>
    Overlap,
}
