namespace Stagecraft.Plans.Stages;

/// <summary>Stages in cyclic order, and the greens that follow from them whatever their lengths.</summary>
/// <remarks>
/// A green starts with its first stage, and ends in time for its yellow and for every conflicting green that follows,
/// however many stages later. So intergreens hold by construction, and short stages can only make greens too short.
/// </remarks>
internal sealed class StageSequence
{
    /// <summary>Seconds of plain red between two greens of one group.</summary>
    private const double LeastRed = 1;

    private readonly SignalRules rules;

    public StageSequence(SignalRules rules, GroupSet[] stages)
    {
        this.rules = rules;
        Stages = stages;
        var runs = rules.AllGroups.Members.SelectMany(RunsOf).ToArray();
        EndOncomingGreensInTime(runs);
        Runs = runs;
    }

    public GroupSet[] Stages { get; }

    /// <summary>Every green, by group and then by start.</summary>
    public StageGreen[] Runs { get; }

    /// <summary>A stage by its number, which may run on into other cycles.</summary>
    public GroupSet this[int stage] => Stages[CycleClock.Wrap(stage, Stages.Length)];

    private IEnumerable<StageGreen> RunsOf(int group)
    {
        if (Stages.All(stage => stage.Contains(group)))
        {
            yield return new StageGreen(group, 0, Stages.Length, []);
        }

        for (var first = 0; first < Stages.Length; first++)
        {
            if (this[first].Contains(group) && !this[first - 1].Contains(group))
            {
                var next = first + 1;
                while (this[next].Contains(group))
                {
                    next++;
                }

                yield return new StageGreen(group, first, next, Binding(DeadlinesOf(group, first, next)));
            }
        }
    }

    private IEnumerable<Deadline> DeadlinesOf(int group, int first, int next)
    {
        var signal = rules.Groups[group];
        var clearTime = rules.YieldingMovements
            .Where(turn => turn.Signals.Contains(group) && turn.Foes.Overlaps(this[next - 1]))
            .Select(turn => turn.Movement.ClearTime).DefaultIfEmpty().Max();
        yield return new Deadline(next, signal.Yellow);
        for (var stage = next; stage <= first + Stages.Length; stage++)
        {
            if (this[stage].Contains(group))
            {
                yield return new Deadline(stage, signal.Yellow + LeastRed + signal.RedYellow);
                yield break;
            }

            foreach (var starting in (this[stage] - this[stage - 1]).Members)
            {
                var toClear = rules.Conflicting(group).Contains(starting) ? clearTime : 0;
                yield return new Deadline(stage, Math.Max(toClear, rules.Intergreen(group, starting) ?? 0));
            }
        }
    }

    /// <summary>
    /// A turn with a longer intergreen than the oncoming flow would see yellow first, which is a yellow trap. So where
    /// both end with one stage, the oncoming green takes on the turn's deadlines.
    /// </summary>
    private void EndOncomingGreensInTime(StageGreen[] runs)
    {
        var pairs = (
            from yielding in rules.YieldingMovements
            where !yielding.Oncoming.IsEmpty
            from turn in Enumerable.Range(0, runs.Length)
            where yielding.Signals.Contains(runs[turn].Group) && !runs[turn].NeverEnds
            from oncoming in Enumerable.Range(0, runs.Length)
            where yielding.Oncoming.Contains(runs[oncoming].Group) && !runs[oncoming].NeverEnds
            where (runs[oncoming].NextStage - runs[turn].NextStage) % Stages.Length == 0
            select (Turn: turn, Oncoming: oncoming)).Distinct().ToList();

        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var (turn, oncoming) in pairs)
            {
                var lap = runs[oncoming].NextStage - runs[turn].NextStage;
                var inherited = runs[turn].Deadlines.Select(deadline => deadline with { Stage = deadline.Stage + lap });
                var deadlines = Binding(runs[oncoming].Deadlines.Concat(inherited));
                changed |= !deadlines.SequenceEqual(runs[oncoming].Deadlines);
                runs[oncoming] = runs[oncoming] with { Deadlines = deadlines };
            }
        }
    }

    /// <summary>Drops each deadline that an earlier stage's already meets.</summary>
    private static Deadline[] Binding(IEnumerable<Deadline> deadlines)
    {
        var binding = new List<Deadline>();
        var soonestFirst = deadlines.OrderBy(deadline => deadline.Stage).ThenByDescending(deadline => deadline.Seconds);
        foreach (var deadline in soonestFirst)
        {
            if (binding.Count == 0 || deadline.Seconds > binding[^1].Seconds)
            {
                binding.Add(deadline);
            }
        }

        return [.. binding];
    }
}
