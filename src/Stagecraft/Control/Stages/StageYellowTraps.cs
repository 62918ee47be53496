namespace Stagecraft.Plans.Stages;

/// <summary>Keeps a controller's sequences from any yellow trap that is new, or longer than today's.</summary>
internal sealed class StageYellowTraps(SignalRules rules, ControllerTiming? existing)
{
    private readonly YellowTraps excused = YellowTraps.ExcusedBy(existing, rules);

    /// <summary>An oncoming group whose green in a stage makes a trap too many, if there is one.</summary>
    public int? NewTrapAt(GroupSet[] stages, int stage)
    {
        foreach (var turn in rules.YieldingMovements)
        {
            foreach (var oncoming in Trapping(turn, stages, stage).Members)
            {
                var soFar =
                    Enumerable.Range(0, stage + 1).Count(each => Trapping(turn, stages, each).Contains(oncoming));
                var neverEnds = Array.TrueForAll(stages, groups => groups.Contains(oncoming));
                if (soFar > excused.Count(turn, oncoming)
                    || (neverEnds && double.IsFinite(excused.Shortest(turn, oncoming))))
                {
                    return oncoming;
                }
            }
        }

        return null;
    }

    /// <summary>What ends each oncoming green soon enough after its turn's, in a sequence with no new trap.</summary>
    public IEnumerable<StageGap> GapsIn(StageSequence sequence) => excused.All.Count == 0 ? [] :
        from turn in rules.YieldingMovements
        from turning in sequence.Runs
        where turn.Signals.Contains(turning.Group) && !turning.NeverEnds
        from oncoming in Trapping(turn, sequence.Stages, turning.NextStage % sequence.Stages.Length).Members
        let longest = excused.Shortest(turn, oncoming)
        where double.IsFinite(longest)
        let end = EndOfGreen(sequence, oncoming, turning.NextStage)
        from deadline in turning.Deadlines
        select new StageGap(end.Stage, deadline.Stage, deadline.Seconds - end.Seconds - longest);

    /// <summary>The oncoming groups that keep their green into a stage, while a turn loses its own.</summary>
    private static GroupSet Trapping(YieldingMovement turn, GroupSet[] stages, int stage)
    {
        var before = stages[CycleClock.Wrap(stage - 1, stages.Length)];
        var continuing = before & stages[stage];
        return before.Overlaps(turn.Signals) && !continuing.Overlaps(turn.Signals)
            ? turn.Oncoming & continuing
            : GroupSet.Empty;
    }

    /// <summary>The latest end of the green that a group has in a stage, numbered on from that stage.</summary>
    private static Deadline EndOfGreen(StageSequence sequence, int group, int stage)
    {
        var run = sequence.Runs.Where(run => run.Group == group).MinBy(StagesSinceStart)!;
        var first = run.Deadlines[0];
        return first with { Stage = stage - StagesSinceStart(run) + first.Stage - run.FirstStage };

        int StagesSinceStart(StageGreen green) => CycleClock.Wrap(stage - green.FirstStage, sequence.Stages.Length);
    }
}
