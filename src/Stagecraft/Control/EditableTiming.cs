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
