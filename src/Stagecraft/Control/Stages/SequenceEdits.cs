using Stagecraft.Search;

namespace Stagecraft.Plans.Stages;

/// <summary>The sequences that differ from one by a single edit. Many break a rule, and are dropped later.</summary>
internal static class SequenceEdits
{
    public static IEnumerable<SequenceDraft> Of(SequenceDraft draft, StageChoices choices)
    {
        var places = Enumerable.Range(0, draft.Stages.Length);
        var restaged = choices.May(Vary.Stages) ? places.SelectMany(Restaged) : [];
        return choices.May(Vary.Order)
            ? places.SelectMany(stage => Moved(draft, stage)).Append(Reversed(draft)).Concat(restaged)
            : restaged.Where(edit => KeepsOrder(edit, choices));

        IEnumerable<SequenceDraft> Restaged(int stage) =>
            Removed(draft, stage).Concat(Replaced(draft, stage, choices)).Concat(Inserted(draft, stage, choices));
    }

    private static SequenceDraft Reversed(SequenceDraft draft) =>
        draft with { Stages = [draft.Stages[0], .. draft.Stages.Skip(1).Reverse()] };

    private static IEnumerable<SequenceDraft> Moved(SequenceDraft draft, int stage)
    {
        (GroupSet, int)[] rest = [.. draft.Stages[..stage], .. draft.Stages[(stage + 1)..]];
        return Enumerable.Range(1, rest.Length)
            .Where(place => (place - stage) % rest.Length != 0)
            .Select(place => draft with { Stages = [.. rest[..place], draft.Stages[stage], .. rest[place..]] });
    }

    /// <summary>The stage becomes part of the one before it, or of the one after.</summary>
    private static IEnumerable<SequenceDraft> Removed(SequenceDraft draft, int stage) =>
        from side in (int[])[-1, 1]
        where draft.Stages.Length > 1
        select With(draft, stage, draft.Stages[CycleClock.Wrap(stage + side, draft.Stages.Length)].Groups);

    /// <summary>The stage becomes another of the options, or takes in a group from a stage beside it.</summary>
    private static IEnumerable<SequenceDraft> Replaced(SequenceDraft draft, int stage, StageChoices choices)
    {
        var groups = draft.Stages[stage].Groups;
        var widened = (draft.Beside(stage) - groups).Members
            .Where(group => !choices.Rules.Conflicting(group).Overlaps(groups))
            .Select(group => groups | GroupSet.Of(group));
        var related = choices.Options.Where(other => other != groups && other.Overlaps(groups));
        return related.Union(widened).Select(other => With(draft, stage, other));
    }

    private static IEnumerable<SequenceDraft> Inserted(SequenceDraft draft, int stage, StageChoices choices)
    {
        var (groups, length) = draft.Stages[stage];
        var taken = Math.Min(choices.Constraints.Limits.NewStageSeconds, length / 2);
        return
            from other in choices.Options
            where draft.Stages.Length < choices.Constraints.Limits.StagesInSequence
                && !draft.Stages.Any(present => present.Groups == other)
            select Spliced(draft, stage, (groups, length - taken), (other, taken));
    }

    private static SequenceDraft With(SequenceDraft draft, int stage, GroupSet groups) =>
        Spliced(draft, stage, (groups, draft.Stages[stage].Length));

    private static SequenceDraft Spliced(SequenceDraft draft, int stage, params (GroupSet, int)[] instead) =>
        draft with { Stages = [.. draft.Stages[..stage], .. instead, .. draft.Stages[(stage + 1)..]] };

    /// <summary>Whether those of today's stages that remain still run in today's order.</summary>
    public static bool KeepsOrder(SequenceDraft draft, StageChoices choices)
    {
        var today = choices.Today.Select(stage => stage.Groups).ToList();
        var places = (choices.LayoutOf(draft)?.Stages ?? [])
            .Select(stage => today.IndexOf(stage)).Where(place => place >= 0).ToList();
        return places.Where((place, i) => place > places[(i + 1) % places.Count]).Count() <= 1;
    }
}
