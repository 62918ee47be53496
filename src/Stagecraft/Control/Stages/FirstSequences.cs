using Stagecraft.Networks;
using Stagecraft.Search;

namespace Stagecraft.Plans.Stages;

/// <summary>The sequences of stages from which a search starts.</summary>
internal static class FirstSequences
{
    /// <summary>Today's stages with their shares of a cycle; null if there are none.</summary>
    public static SequenceDraft? Today(StageChoices choices, int cycle)
    {
        if (choices.Existing is not { } existing || choices.Today.Count == 0)
        {
            return null;
        }

        int[] starts = [.. choices.Today.Select(stage => Scaled(stage.Start))];
        var lengths = starts.Skip(1).Append(starts[0] + cycle).Zip(starts, (end, start) => end - start);
        return new SequenceDraft(
            Scaled(choices.OffsetToday), [.. choices.Today.Select(stage => stage.Groups).Zip(lengths)]);

        int Scaled(double seconds) => (int)Math.Round(seconds * cycle / existing.Cycle);
    }

    /// <summary>
    /// The sequence that needs the shortest cycle, as far as single edits find it; null if none is safe.
    /// </summary>
    public static SequenceDraft? Shortest(StageChoices choices)
    {
        var cycle = Limits.PlannedCycle;
        var fresh = choices.May(Vary.Stages)
            ? SequenceDraft.Even(StageOptions.Cover(choices.Rules, choices.Constraints.Limits), cycle)
            : null;
        SequenceDraft?[] starts = [Today(choices, cycle), fresh];
        var found = starts.OfType<SequenceDraft>().Select(Shorten)
            .Where(draft => choices.LayoutOf(draft) is not null).MinBy(CycleNeeded);
        choices.ForgetLayouts();
        return found;

        int CycleNeeded(SequenceDraft draft) => choices.LayoutOf(draft)?.ShortestCycle ?? int.MaxValue;

        SequenceDraft Shorten(SequenceDraft draft)
        {
            while (SequenceEdits.Of(draft, choices).MinBy(CycleNeeded) is { } edited
                && CycleNeeded(edited) < CycleNeeded(draft))
            {
                draft = edited;
            }

            return draft;
        }
    }
}
