using Stagecraft.Plans.Choices;
using Stagecraft.Search;

namespace Stagecraft.Plans.Stages;

/// <summary>A sequence of stages, with the whole second at which each starts.</summary>
/// <param name="layout">The sequence.</param>
/// <param name="cycle">Seconds.</param>
/// <param name="starts">Rising times on the common clock, which the layout has fitted. The first is the offset.</param>
internal sealed class StageSetting(StageLayout layout, int cycle, int[] starts) : RetimedSetting
{
    public StageLayout Layout => layout;

    public ReadOnlySpan<int> Starts => starts;

    public int StageCount => starts.Length;

    public override StageChoices Choices => layout.Choices;

    public override int Cycle => cycle;

    public override int Offset => starts[0];

    public override CompactGreens Greens => field ??= layout.GreensAt(starts, cycle);

    public override bool ChangesLights => StageCount > 1;

    public override int ChosenStages => StageCount;

    public override int SecondGreens => layout.Repeated.Count;

    public override SequenceLayout Sequence => layout;

    public override double[] StartTimes => [.. starts];

    public int LengthOf(int stage) =>
        (stage + 1 < starts.Length ? starts[stage + 1] : starts[0] + cycle) - starts[stage];

    public override ControllerTiming ToTiming()
    {
        var rules = Choices.Rules;
        var stages = layout.Stages.Select((groups, stage) => new Stage(rules.IdsOf(groups), LengthOf(stage)));
        return new ControllerPlan(rules.Controller.Id, CycleClock.Wrap(starts[0], cycle), [.. stages]).ToTiming(rules);
    }

    public override StageSetting Shifted(int seconds)
    {
        var shift = CycleClock.Wrap(starts[0] + seconds, cycle) - starts[0];
        return new StageSetting(layout, cycle, Array.ConvertAll(starts, start => start + shift));
    }

    public override Setting? Scaled(int newCycle)
    {
        var scaled = Array.ConvertAll(starts, start => (int)Math.Round((double)start * newCycle / cycle));
        return Choices.May(Vary.Splits) ? Choices.KeepingOffset(layout.Fit(scaled, newCycle)) : null;
    }

    public override bool SequenceFits(double seconds, TimeNeeded needed) =>
        SequenceFitCheck.Fits(this, seconds, needed);

    public override IEnumerable<RetimedSetting> OtherSplits(int[] steps, int mostChanges) =>
        Choices.May(Vary.Splits) ? StageStartMoves.Around(this, steps, mostChanges) : [];

    public override Setting WithRandomSplit(Random random, Func<int> drawStep) =>
        StageCount > 1 && Choices.May(Vary.Splits)
            ? StageStartMoves.Moved(this, random.Next(StageCount), random.Next(1, StageCount), drawStep()) ?? this
            : this;

    public override Setting WithStarts(int[] wanted, bool earlier) =>
        Choices.KeepingOffset(layout.Fit(wanted, cycle, earlier)) ?? this;

    public override IEnumerable<Setting> OtherSequences(Random random) =>
        Realised(SequenceEdits.Of(SequenceDraft.Of(this), Choices).Shuffled(random))
            .Where(edited => !edited.Layout.Stages.SequenceEqual(layout.Stages));

    public override IEnumerable<Setting> WithMoreSecondGreens() =>
        Realised(SecondGreenEdits.Of(SequenceDraft.Of(this), Choices))
            .Where(edited => !layout.Repeated.Contains(edited.Layout.Repeated));

    public override SequencePool AllSequences(int seed, CancellationToken stop) =>
        new StageSequencePool(this, seed, stop);

    /// <remarks>The same stages in another order keep their lengths.</remarks>
    public override Setting? WithSequence(SequenceLayout? sequence, Func<RetimedSetting, RetimedSetting> balance)
    {
        if (sequence is not StageLayout other || other == layout)
        {
            return this;
        }

        var places = Array.ConvertAll(other.Stages, stage => Array.IndexOf(layout.Stages, stage));
        var isReordered = places.Length == StageCount && !places.Contains(-1);
        var wanted = new int[places.Length];
        wanted[0] = starts[Math.Max(0, places[0])];
        for (var stage = 1; stage < wanted.Length; stage++)
        {
            wanted[stage] = wanted[stage - 1] + (isReordered ? LengthOf(places[stage - 1]) : cycle / wanted.Length);
        }

        var fitted = Choices.KeepingOffset(other.Fit(wanted, cycle));
        return fitted is null || isReordered ? fitted : balance(fitted);
    }

    private IEnumerable<StageSetting> Realised(IEnumerable<SequenceDraft> drafts) =>
        drafts.Select(draft => Choices.Realise(draft, cycle)).OfType<StageSetting>();
}
