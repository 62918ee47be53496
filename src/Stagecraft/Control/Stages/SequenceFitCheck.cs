using Stagecraft.Plans.Choices;

namespace Stagecraft.Plans.Stages;

/// <summary>Whether the chains of greens in a sequence fit a time, however the greens overlap.</summary>
/// <remarks>
/// What a green needs is a least time between the starts of two stages, so the critical chain need not be picked out.
/// This is Bellman-Ford as in <see cref="LeastTimes"/>, in fractions of a second.
/// </remarks>
internal static class SequenceFitCheck
{
    public static bool Fits(StageSetting setting, double seconds, TimeNeeded needed)
    {
        var count = setting.StageCount;
        StageGap[] gaps =
        [
            .. setting.Layout.Sequence.Runs.SelectMany(GapsFor),
            .. Enumerable.Range(0, count).Select(stage => new StageGap(stage, stage + 1, 0)),
        ];
        var starts = new double[count];
        var moved = true;
        for (var round = 0; round <= count && moved; round++)
        {
            moved = false;
            foreach (var gap in gaps)
            {
                var (laps, to) = Math.DivRem(gap.To, count);
                var earliest = starts[gap.From] + gap.Seconds - laps * seconds;
                moved |= earliest > starts[to] + CycleClock.Tolerance;
                starts[to] = Math.Max(starts[to], earliest);
            }
        }

        return !moved;

        IEnumerable<StageGap> GapsFor(StageGreen run)
        {
            var green = run.Length(setting.Starts, setting.Cycle);
            return run.Deadlines.Select(deadline =>
                new StageGap(run.FirstStage, deadline.Stage, needed(run.Group, green, deadline.Seconds)));
        }
    }
}
