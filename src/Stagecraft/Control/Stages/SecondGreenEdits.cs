using Stagecraft.Search;

namespace Stagecraft.Plans.Stages;

/// <summary>The edits of a sequence that give some groups a second green in the cycle.</summary>
internal static class SecondGreenEdits
{
    public static IEnumerable<SequenceDraft> Of(SequenceDraft draft, StageChoices choices)
    {
        if (!choices.May(Vary.Stages | Vary.Order) || choices.Constraints.Forbidden.HasFlag(Liberty.SecondGreens))
        {
            return [];
        }

        var mostStages = choices.Constraints.Limits.StagesInSequence;
        return Enumerable.Range(0, draft.Stages.Length)
            .SelectMany(stage => Divided(draft, stage, mostStages).Concat(Joined(draft, stage, choices.Rules)));
    }

    /// <summary>Half of the stage runs between two others, so that A B C becomes A B A C.</summary>
    private static IEnumerable<SequenceDraft> Divided(SequenceDraft draft, int stage, int mostStages)
    {
        var (groups, length) = draft.Stages[stage];
        var halved = draft.Stages.ToArray();
        halved[stage].Length -= length / 2;
        return
            from before in Enumerable.Range(0, halved.Length)
            where halved.Length < mostStages && before != stage && before != (stage + 1) % halved.Length
            select draft with
            {
                Stages = [.. halved[..before], (groups, length / 2), .. halved[before..]],
                Repeated = draft.Repeated | groups,
            };
    }

    /// <summary>The stage takes in a group that has green neither in it nor beside it.</summary>
    private static IEnumerable<SequenceDraft> Joined(SequenceDraft draft, int stage, SignalRules rules)
    {
        var (groups, length) = draft.Stages[stage];
        return
            from added in (rules.AllGroups - groups - draft.Beside(stage)).Members
            where !rules.Conflicting(added).Overlaps(groups)
            let joined = (groups | GroupSet.Of(added), length)
            select draft with
            {
                Stages = [.. draft.Stages[..stage], joined, .. draft.Stages[(stage + 1)..]],
                Repeated = draft.Repeated | GroupSet.Of(added),
            };
    }
}
