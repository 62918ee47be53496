using Stagecraft.Flow;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search;

/// <summary>Looks for a better setting of one controller, while all the others stay as they are.</summary>
internal sealed class ControllerTuner(
    WorkingPlan plan, ControllerChoices choices, Neighbourhood around, double flow, Random random)
{
    private static readonly int[] SplitSteps = [1, 3, 7];

    private Temperature Cold => new(0, random);

    /// <summary>
    /// The best setting near this one: of all offsets, of nearby splits, and of sequences one edit away.
    /// </summary>
    public Setting Improve(Setting setting, int sequencesToTune)
    {
        setting = Settle(Choose(setting, Shifts(setting, OffsetMoves.All(setting.Greens.Cycle)), Cold));
        return Choose(setting, Rivals(setting, sequencesToTune), Cold);
    }

    /// <summary>The most promising sequences one edit away, each with its own splits and offset.</summary>
    public IEnumerable<Setting> Rivals(Setting setting, int count) => Rank(Edits(setting)).Take(count).Select(Tune);

    /// <summary>The same sequence with the best of a sample of offsets, and nearby splits.</summary>
    public Setting Sketch(Setting setting) => Settle(Choose(setting, SomeShifts(setting), Cold));

    /// <summary>
    /// A setting drawn from a sample of offsets, then of splits, then of one other sequence's offsets.
    /// </summary>
    /// <param name="setting">The current one.</param>
    /// <param name="seconds">The temperature, which says how freely to draw.</param>
    /// <param name="thorough">Whether that sequence is the best of several, and gets its own splits.</param>
    public Setting Shake(Setting setting, double seconds, bool thorough)
    {
        var temperature = new Temperature(seconds, random);
        setting = Choose(setting, SomeShifts(setting), temperature);
        var splits = Splits(setting, [1, random.Next(2, 6)], mostStages: 2);
        setting = Choose(setting, Shuffled(splits).Take(Scorer.Batch - 1), temperature);
        var rivals = thorough
            ? Rank(Edits(setting).Take(Scorer.Batch)).Take(1).Select(Tune)
            : Edits(setting).Take(1).SelectMany(rival => SomeShifts(rival).Skip(1).Prepend(rival));
        return Choose(setting, rivals, temperature);
    }

    /// <summary>The better of this setting and the most promising one with more second greens.</summary>
    public Setting RepeatGreens(Setting setting)
    {
        if (setting is not StageSetting staged || !choices.MayRepeatGreens)
        {
            return setting;
        }

        var repeating = SecondGreens.Of(SequenceDraft.Of(staged), choices.Rules)
            .Select(draft => choices.Realise(draft, staged.Cycle)).OfType<StageSetting>()
            .Where(edited => !staged.Layout.Repeated.Contains(edited.Layout.Repeated));
        return Choose(setting, Rank(repeating).Take(1).Select(Tune), Cold);
    }

    /// <summary>A new sequence deserves its own splits and offset before it is compared with the old.</summary>
    public Setting Tune(Setting setting)
    {
        setting = Settle(setting);
        var shifted = Choose(setting, SomeShifts(setting), Cold);
        return shifted == setting ? setting : Settle(shifted);
    }

    /// <summary>Moves stage starts and the offset by small steps until no step helps.</summary>
    private Setting Settle(Setting setting)
    {
        for (Setting? before = null; before != setting;)
        {
            before = setting;
            var steps = Splits(setting, SplitSteps, mostStages: 1).Concat(Shifts(setting, [1, -1]));
            setting = Choose(setting, steps, Cold);
            if (setting == before)
            {
                setting = Choose(setting, Splits(setting, [1], mostStages: int.MaxValue), Cold);
            }
        }

        return setting;
    }

    private IEnumerable<Setting> SomeShifts(Setting setting) =>
        Shifts(setting, OffsetMoves.Sample(setting.Greens.Cycle, random));

    private IEnumerable<Setting> Shifts(Setting setting, IEnumerable<int> seconds) =>
        choices.May(Vary.Offsets) ? seconds.Select(setting.Shifted) : [];

    private IEnumerable<Setting> Splits(Setting setting, int[] steps, int mostStages) =>
        SplitMoves.Of(setting, choices, steps, mostStages);

    private IEnumerable<Setting> Edits(Setting setting)
    {
        if (setting is RingSetting rings && choices.May(Vary.Order))
        {
            return Shuffled(choices.Rings!.Reordered(rings).Select(reordered => choices.Anchor(reordered)!));
        }

        if (setting is not StageSetting staged)
        {
            return [];
        }

        return Shuffled(SequenceEdits.Of(SequenceDraft.Of(staged), choices))
            .Select(draft => choices.Realise(draft, staged.Cycle))
            .OfType<StageSetting>()
            .Where(edited => !edited.Layout.Sequence.Stages.SequenceEqual(staged.Layout.Sequence.Stages));
    }

    private T[] Shuffled<T>(IEnumerable<T> items)
    {
        var shuffled = items.ToArray();
        random.Shuffle(shuffled);
        return shuffled;
    }

    private IEnumerable<Setting> Rank(IEnumerable<Setting> settings)
    {
        List<Setting> options = [.. settings];
        return options.Zip(plan.Score(around, options)).OrderBy(scored => scored.Second).Select(scored => scored.First);
    }

    private Setting Choose(Setting current, IEnumerable<Setting> others, Temperature temperature)
    {
        List<Setting> options = [current, .. others];
        return options.Count == 1 ? current : options[temperature.Pick(plan.Score(around, options), flow)];
    }
}
