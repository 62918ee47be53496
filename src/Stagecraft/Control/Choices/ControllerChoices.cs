using Stagecraft.Search;

namespace Stagecraft.Plans.Choices;

/// <summary>The settings that a search may choose for one controller. All threads share it.</summary>
internal abstract class ControllerChoices(SignalRules rules, ControllerConstraints constraints)
{
    public SignalRules Rules => rules;

    public ControllerConstraints Constraints => constraints;

    public ControllerTiming? Existing => constraints.Existing;

    /// <summary>Whether nothing may change.</summary>
    public bool IsLocked => constraints.Vary == default;

    /// <summary>Whether its greens may change, and not just its offset.</summary>
    public bool IsRetimed => (constraints.Vary & ~Vary.Offsets) != default;

    /// <summary>Today's offset in seconds, measured as that of a new setting is.</summary>
    public virtual double ExactOffsetToday => Existing is null ? 0 : CycleClock.Wrap(Existing.Offset, Existing.Cycle);

    /// <summary>The same in whole seconds.</summary>
    public int OffsetToday => (int)Math.Round(ExactOffsetToday);

    /// <summary>Seconds in the shortest cycle found to hold a safe setting; null if no sequence is safe.</summary>
    public abstract int? ShortestCycle { get; }

    /// <summary>The leading pedestrian intervals that every setting keeps.</summary>
    protected WalkLead[] WalkLeads { get; } =
        [.. WalkLead.In(constraints.Existing, rules).Union(WalkLead.In(constraints.Replaced, rules))];

    /// <summary>Ends a message that says what could not be found.</summary>
    protected string IfAnyForbidden => constraints.Forbidden == Liberty.None ? "" : " without a forbidden change";

    public bool May(Vary change) => constraints.Vary.HasFlag(change);

    /// <summary>A first safe setting, as near to today's as the cycle allows; null if the cycle holds none.</summary>
    public abstract RetimedSetting? FirstSetting(int cycle);

    /// <summary>Why no setting can replace today's greens, as a clause; null if one can.</summary>
    /// <param name="keptCycle">Today's cycle in seconds if it may not change, and otherwise null.</param>
    public abstract string? ReasonToKeepGreens(double? keptCycle);

    /// <summary>Frees the memory of the sequences that were tried.</summary>
    public virtual void ForgetLayouts()
    {
    }

    /// <summary>Puts the offset back where it is today, unless it may change.</summary>
    public T? KeepingOffset<T>(T? setting)
        where T : RetimedSetting => May(Vary.Offsets) ? setting : (T?)setting?.Shifted(OffsetToday - setting.Offset);
}
