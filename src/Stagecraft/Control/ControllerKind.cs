using Stagecraft.Networks;
using Stagecraft.Plans.Choices;
using Stagecraft.Plans.Logic;
using Stagecraft.Plans.Rings;
using Stagecraft.Plans.Stages;
using Stagecraft.Search;
using Stagecraft.Staging;

namespace Stagecraft.Plans;

/// <summary>
/// What differs between kinds of controller: stages, or rings and barriers. Each kind has a folder beside this file,
/// and the rest of the engine reaches it only through this class.
/// </summary>
internal abstract class ControllerKind
{
    /// <summary>The kind of a controller that says nothing of its own.</summary>
    public static ControllerKind Default => StageControllerKind.Instance;

    /// <summary>The cycles that a search tries if none are given.</summary>
    public abstract CycleRange UsualCycles { get; }

    /// <summary>Whether such a controller with no volumes is taken to be uncounted, rather than empty.</summary>
    public abstract bool MayBeUncounted { get; }

    public static ControllerKind Of(Controller controller) =>
        controller.HasRings ? RingControllerKind.Instance : Default;

    /// <summary>Whether the traffic has a say in what a controller shows under a timing.</summary>
    public static bool IsActuated(Controller controller, ControllerTiming timing) =>
        timing.Actuation.Count > 0 || HasActuatedPhases(controller);

    /// <summary>Whether it has that say under any timing.</summary>
    public static bool HasActuatedPhases(Controller controller) =>
        controller.Control != ControlType.Pretimed && controller.Groups.Any(group => group.Actuation is not null);

    /// <summary>The settings that a search may give the controller.</summary>
    public abstract ControllerChoices ChoicesFor(SignalRules rules, ControllerConstraints constraints);

    /// <summary>A timing as the parts that a person moves; null if this kind of controller cannot run it.</summary>
    public abstract EditableTiming? Editable(ControllerTiming timing, SignalRules rules);

    /// <summary>How the sequence differs between two timings. The first is null if there was none.</summary>
    public abstract IEnumerable<PlanChange> SequenceChanges(
        ControllerTiming? before, ControllerTiming after, SignalRules rules);

    /// <summary>Sets a controller running, with its actuation if it has any.</summary>
    /// <param name="timing">What it runs.</param>
    /// <param name="rules">The controller's.</param>
    /// <param name="time">Seconds on the common clock.</param>
    /// <param name="detectors">Tells it of the traffic.</param>
    public virtual ControllerLogic Start(
        ControllerTiming timing, SignalRules rules, double time, IDetectorSource detectors) =>
        new FixedTimeLogic(timing, rules, time);

    /// <summary>Reads the timings of an actuated controller, for an estimate of its mean greens.</summary>
    public abstract PhasePlanReader PhasePlansOf(SignalRules rules);

    /// <summary>How many sequences the controller can run; null if they are those of its candidate stages.</summary>
    public virtual Tally? CountSequences(SignalRules rules) => null;
}
