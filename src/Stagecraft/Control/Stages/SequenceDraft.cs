namespace Stagecraft.Plans.Stages;

/// <summary>Stages with the lengths wanted for them, before any rule has been applied.</summary>
/// <param name="Offset">When the first stage should start.</param>
/// <param name="Stages">The stages in order.</param>
internal sealed record SequenceDraft(int Offset, (GroupSet Groups, int Length)[] Stages)
{
    /// <summary>The groups that may have a second green. The others get no more greens than they have today.</summary>
    public GroupSet Repeated { get; init; }

    public static SequenceDraft Of(StageSetting setting) => new(
        setting.Starts[0],
        [.. setting.Layout.Stages.Select((groups, stage) => (groups, setting.LengthOf(stage)))])
    {
        Repeated = setting.Layout.Repeated,
    };

    /// <summary>Stages of equal length.</summary>
    public static SequenceDraft Even(GroupSet[] stages, int cycle) =>
        new(0, [.. stages.Select(groups => (groups, cycle / stages.Length))]);

    /// <summary>The groups of the stages before and after one.</summary>
    public GroupSet Beside(int stage) =>
        Stages[CycleClock.Wrap(stage - 1, Stages.Length)].Groups | Stages[(stage + 1) % Stages.Length].Groups;
}
