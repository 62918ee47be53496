using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>The stages placed so far, reduced to what the consecutiveness rule needs to know of them.</summary>
/// <remarks>
/// The rule gives each group one unbroken run of stages. The sequence is a ring, so a group of the first stage may stop
/// and start again, if it then runs to the end.
/// </remarks>
/// <param name="First">The first stage.</param>
/// <param name="Last">The latest stage.</param>
/// <param name="Served">The groups of all stages so far.</param>
/// <param name="Resumed">The groups of the first stage that have stopped and started again.</param>
internal readonly record struct PartialSequence(GroupSet First, GroupSet Last, GroupSet Served, GroupSet Resumed)
{
    public static PartialSequence StartingWith(GroupSet stage) => new(stage, stage, stage, GroupSet.Empty);

    /// <summary>Whether the stage may come next. One that may not can never come later either.</summary>
    public bool Allows(GroupSet stage) => stage.Contains(Resumed) && !stage.Overlaps(Served - First - Last);

    public PartialSequence Then(GroupSet stage) =>
        new(First, stage, Served | stage, Resumed | ((stage - Last) & First));
}
