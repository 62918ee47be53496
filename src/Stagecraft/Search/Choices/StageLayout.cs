using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Search.Choices;

/// <summary>A sequence, with the least time that its minimum greens need between the starts of its stages.</summary>
internal sealed class StageLayout
{
    /// <summary>Seconds for which a stage shows all its greens before any of them ends.</summary>
    private const int LeastDisplay = 1;

    /// <summary>Seconds. A briefer stage would only be a way to fiddle with the start of a green.</summary>
    private const int ShortestStage = 3;

    private readonly LeastTime[] leastTimes;
    private readonly int[] firstWindow;

    /// <param name="rules">The controller's rules.</param>
    /// <param name="sequence">The stages in order.</param>
    /// <param name="gaps">What the starts of the stages must keep to, whatever their greens need.</param>
    public StageLayout(SignalRules rules, Sequence sequence, IEnumerable<StageGap> gaps)
    {
        (Rules, Sequence) = (rules, sequence);
        var groups = Enumerable.Range(0, rules.Groups.Count + 1);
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

    public SignalRules Rules { get; }

    public Sequence Sequence { get; }

    /// <summary>The groups that have a second green in it, and not today.</summary>
    public GroupSet Repeated { get; init; }

    /// <summary>
    /// Seconds in the shortest cycle that holds it, or one more than the longest that can be planned.
    /// </summary>
    public int ShortestCycle => field > 0 ? field : field = FindShortestCycle();

    /// <summary>
    /// The nearest safe setting to the starts wanted, which it takes over; null if the cycle is too short.
    /// </summary>
    /// <param name="starts">When each stage should start.</param>
    /// <param name="cycle">Seconds.</param>
    /// <param name="earlier">Whether room is made by starting stages earlier, rather than later.</param>
    public StageSetting? Fit(int[] starts, int cycle, bool earlier = false) =>
        LeastTime.Enforce(leastTimes, starts, cycle, earlier) ? new StageSetting(this, cycle, starts) : null;

    public Greens GreensAt(int[] starts, int cycle)
    {
        var windows = new Interval[Sequence.Runs.Length];
        for (var i = 0; i < windows.Length; i++)
        {
            var run = Sequence.Runs[i];
            windows[i] = new Interval(starts[run.FirstStage], run.Length<int>(starts, cycle));
        }

        return new Greens(cycle, firstWindow, windows);
    }

    private IEnumerable<LeastTime> LeastTimesFor(GreenRun run) => run.Deadlines.SelectMany(deadline => new[]
    {
        Between(run.FirstStage, deadline.Stage, Rules.Groups[run.Group].MinGreen + deadline.Seconds),
        Between(run.NextStage - 1, deadline.Stage, LeastDisplay + deadline.Seconds),
    });

    private LeastTime Between(int from, int to, double seconds)
    {
        var count = Sequence.Stages.Length;
        var whole = (int)Math.Ceiling(seconds - CycleClock.Tolerance);
        return new LeastTime(from % count, to % count, Laps: to / count - from / count, whole);
    }

    private int FindShortestCycle() => Enumerable.Range(1, Limits.PlannedCycle)
        .FirstOrDefault(cycle => Fit(new int[Sequence.Stages.Length], cycle) is not null, Limits.PlannedCycle + 1);
}
