namespace Stagecraft.Plans.Stages;

/// <summary>Edits stages. A timing from the street becomes the plan of the stages that can be made out in it.</summary>
internal sealed class EditableStages(
    ControllerTiming timing, SignalRules rules, List<(Stage Stage, double Start)> found)
    : EditableTiming
{
    private readonly List<Stage> stages = found.ConvertAll(each => each.Stage);
    private readonly double offset = timing.Offset + found[0].Start;

    public override IReadOnlyList<StageOrPhase> All =>
    [
        .. stages.Select((stage, place) =>
            new StageOrPhase(
                place, stage.Groups, stage.Length, stages.Count > 2 && place + 1 < stages.Count, Phase: null)),
    ];

    public override ControllerTiming Lengthened(StageOrPhase part, double seconds)
    {
        var (lengths, next) = (stages.ConvertAll(stage => stage.Length), (part.Place + 1) % stages.Count);
        lengths[part.Place] += seconds;
        lengths[next] -= seconds;
        return TimingOf(stages, lengths, next == 0 ? offset + seconds : offset);
    }

    public override ControllerTiming Swapped(StageOrPhase part, bool withTwins)
    {
        List<Stage> swapped = [.. stages];
        swapped.Reverse(part.Place, 2);
        return TimingOf(swapped, swapped.ConvertAll(stage => stage.Length), offset);
    }

    public override ControllerTiming Scaled(int cycle)
    {
        var scale = cycle / timing.Cycle;
        var starts = found.ConvertAll(each => Math.Round((each.Start - found[0].Start) * scale));
        var lengths = starts.Skip(1).Append(cycle).Zip(starts, (end, start) => end - start);
        return TimingOf(stages, [.. lengths], Math.Round(offset * scale));
    }

    private ControllerTiming TimingOf(List<Stage> order, List<double> lengths, double start)
    {
        if (lengths.FindIndex(length => length <= 0) is >= 0 and var vanished)
        {
            throw new NoGreenLeftException($"stage {vanished + 1}");
        }

        ValueList<Stage> timed =
            [.. order.Zip(lengths, (stage, length) => stage with { Length = CycleClock.Tidy(length) })];
        return new ControllerPlan(timing.Controller, CycleClock.Wrap(start, lengths.Sum()), timed).ToTiming(rules);
    }
}
