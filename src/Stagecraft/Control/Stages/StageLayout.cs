using Stagecraft.Plans.Choices;

namespace Stagecraft.Plans.Stages;

/// <summary>A sequence, with the least time that its minimum greens need between the starts of its stages.</summary>
internal sealed class StageLayout : SequenceLayout
{
    /// <summary>Seconds for which a stage shows all its greens before any of them ends.</summary>
    private const int LeastDisplay = 1;

    /// <summary>Seconds. A briefer stage would only be a way to shift the start of a green.</summary>
    private const int ShortestStage = 3;

    private readonly LeastTime<int>[] leastTimes;
    private readonly int[] firstWindow;

    /// <param name="choices">The controller's choices, of which this is one.</param>
    /// <param name="sequence">The stages in order.</param>
    /// <param name="gaps">What the starts of the stages must keep to, whatever their greens need.</param>
    public StageLayout(StageChoices choices, StageSequence sequence, IEnumerable<StageGap> gaps)
    {
        (Choices, Sequence) = (choices, sequence);
        var groups = Enumerable.Range(0, choices.Rules.Groups.Count + 1);
        firstWindow = [.. groups.Select(group => Sequence.Runs.Count(run => run.Group < group))];
        var lengths = gaps.Select(gap => Between(gap.From, gap.To, gap.Seconds))
            .Concat(sequence.Stages.Select((_, stage) => Between(stage, stage + 1, ShortestStage)));
        leastTimes =
        [
            .. Sequence.Runs.SelectMany(LeastTimesFor).Concat(lengths)
                .GroupBy(least => least with { Time = 0 }, (_, alike) => alike.MaxBy(least => least.Time))
                .OrderBy(least => least.From),
        ];
    }

    public StageChoices Choices { get; }

    public StageSequence Sequence { get; }

    public GroupSet[] Stages => Sequence.Stages;

    /// <summary>The groups that have a second green in it, and not today.</summary>
    public GroupSet Repeated { get; init; }

    /// <summary>Stages of equal length, as far as minimum greens allow.</summary>
    public override StageSetting? WithPlainSplits(int cycle) =>
        Fit([.. Stages.Select((_, stage) => stage * cycle / Stages.Length)], cycle);

    /// <summary>
    /// The nearest safe setting to the starts wanted, which it takes over; null if the cycle is too short.
    /// </summary>
    /// <param name="starts">When each stage should start.</param>
    /// <param name="cycle">Seconds.</param>
    /// <param name="earlier">Whether room is made by starting stages earlier, rather than later.</param>
    public StageSetting? Fit(int[] starts, int cycle, bool earlier = false) =>
        LeastTimes.Enforce(leastTimes, starts, cycle, earlier) ? new StageSetting(this, cycle, starts) : null;

    public CompactGreens GreensAt(int[] starts, int cycle)
    {
        var windows = new Interval[Sequence.Runs.Length];
        for (var i = 0; i < windows.Length; i++)
        {
            var run = Sequence.Runs[i];
            windows[i] = new Interval(starts[run.FirstStage], run.Length<int>(starts, cycle));
        }

        return new CompactGreens(cycle, firstWindow, windows);
    }

    private IEnumerable<LeastTime<int>> LeastTimesFor(StageGreen run) => run.Deadlines.SelectMany(deadline => new[]
    {
        Between(run.FirstStage, deadline.Stage, Choices.Rules.Groups[run.Group].MinGreen + deadline.Seconds),
        Between(run.NextStage - 1, deadline.Stage, LeastDisplay + deadline.Seconds),
    });

    private LeastTime<int> Between(int from, int to, double seconds)
    {
        var count = Sequence.Stages.Length;
        var whole = (int)Math.Ceiling(seconds - CycleClock.Tolerance);
        return new(from % count, to % count, Laps: to / count - from / count, whole);
    }
}
