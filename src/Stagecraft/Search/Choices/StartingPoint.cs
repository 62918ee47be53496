using Stagecraft.Networks;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search.Choices;

/// <summary>Gives a controller a first safe setting for any cycle that can hold one.</summary>
internal sealed class StartingPoint(ControllerChoices choices)
{
    private readonly Lazy<SequenceDraft?> briefest = new(() => FindBriefest(choices));

    /// <summary>
    /// Seconds in the shortest cycle that was found to hold a safe plan; null if no sequence is safe.
    /// </summary>
    public int? ShortestCycle => choices.Rings?.Usual.ShortestCycle
        ?? (briefest.Value is { } draft ? choices.LayoutOf(draft)?.ShortestCycle : null);

    /// <summary>Today's stages and shares if they fit, or else the briefest sequence.</summary>
    public RetimedSetting? At(int cycle)
    {
        if (choices.Rings is { } rings)
        {
            return choices.Anchor(rings.At(cycle));
        }

        if (Today(choices, cycle) is { } today && choices.Realise(today, cycle) is { } setting)
        {
            return setting;
        }

        return briefest.Value is { } draft
            ? choices.Realise(SequenceDraft.Even([.. draft.Stages.Select(stage => stage.Groups)], cycle), cycle)
            : null;
    }

    /// <summary>Does the slow part of <see cref="At"/> ahead of time.</summary>
    public void Prepare(int cycle) => At(cycle);

    /// <summary>The setting for a cycle that must hold one.</summary>
    /// <exception cref="NoFeasiblePlanException">It does not.</exception>
    public RetimedSetting Within(int cycle) => At(cycle) ?? throw Refusal(cycle);

    /// <summary>The shortest cycle in a range that holds a setting.</summary>
    /// <exception cref="NoFeasiblePlanException">None does.</exception>
    public int Need(int shortest, int longest) =>
        At(shortest) is not null ? shortest : ShortestCycle <= longest ? ShortestCycle.Value : throw Refusal(longest);

    private NoFeasiblePlanException Refusal(int longest)
    {
        var id = choices.Rules.Controller.Id;
        var times = $"The minimum greens and intergreens of controller '{id}'";
        return new(ShortestCycle switch
        {
            null => $"Controller '{id}' has no safe sequence of the stages allowed. "
                + "Let the stages and their order vary, forbid less, or lock it.",
            var need when need > Limits.PlannedCycle =>
                $"{times} fit in no cycle of up to {Limits.PlannedCycle} s. Check them, or lock it.",
            var need => $"{times} need a cycle of {need} s, and {longest} s is the longest allowed. "
                + "Allow a longer cycle, or lock it.",
        });
    }

    private static SequenceDraft? Today(ControllerChoices choices, int cycle)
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

    private static SequenceDraft? FindBriefest(ControllerChoices choices)
    {
        var cycle = Limits.PlannedCycle;
        var fresh = choices.May(Vary.Stages) ? SequenceDraft.Even(StageOptions.Cover(choices.Rules), cycle) : null;
        SequenceDraft?[] seeds = [Today(choices, cycle), fresh];
        var found =
            seeds.OfType<SequenceDraft>().Select(Shorten).Where(each => choices.LayoutOf(each) is not null).MinBy(Need);
        choices.ForgetLayouts();
        return found;

        int Need(SequenceDraft draft) => choices.LayoutOf(draft)?.ShortestCycle ?? int.MaxValue;

        SequenceDraft Shorten(SequenceDraft draft)
        {
            while (SequenceEdits.Of(draft, choices).MinBy(Need) is { } edited && Need(edited) < Need(draft))
            {
                draft = edited;
            }

            return draft;
        }
    }
}
