using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>A controller's timing as the stages or phases that a person moves. The results need not be safe.</summary>
/// <remarks>Each edit may throw a <see cref="NoGreenLeftException"/>.</remarks>
internal abstract class EditableTiming
{
    /// <summary>In the order in which they run; for phases, ring by ring.</summary>
    public abstract IReadOnlyList<StageOrPhase> All { get; }

    /// <summary>Ends a part some seconds later, and takes them from what follows. All else keeps its time.</summary>
    public abstract ControllerTiming Lengthened(StageOrPhase part, double seconds);

    /// <summary>
    /// Runs a part after the one that now follows it, and perhaps its <see cref="StageOrPhase.Twins"/> too.
    /// </summary>
    public abstract ControllerTiming Swapped(StageOrPhase part, bool withTwins);

    /// <summary>The same shares of another cycle, in whole seconds.</summary>
    public abstract ControllerTiming Scaled(int cycle);
}

/// <summary>A stage, or a phase of a ring.</summary>
/// <param name="Place">A stage's place in the sequence, or a phase's among the controller's groups.</param>
/// <param name="Groups">What has green.</param>
/// <param name="Length">Seconds, with the change to the next.</param>
/// <param name="CanSwap">Whether it can change places with the next.</param>
/// <param name="Phase">Null for a stage.</param>
internal sealed record StageOrPhase(int Place, ValueList<string> Groups, double Length, bool CanSwap, RingPhase? Phase)
{
    /// <summary>
    /// The phases at the same place in other rings that can swap too. Opposed turns that also go in gaps must lead or
    /// lag together, or one would be caught in a yellow trap.
    /// </summary>
    public ValueList<int> Twins { get; init; } = [];
}
