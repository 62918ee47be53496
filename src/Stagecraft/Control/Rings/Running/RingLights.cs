namespace Stagecraft.Plans.Rings.Running;

/// <summary>What the phases and overlaps of a running controller show, and when each may next have green.</summary>
internal sealed class RingLights
{
    /// <summary>Seconds of red that a group shows at least before it has green again: NEMA's red revert.</summary>
    private const double RedRevert = 2;

    private readonly DecisionClock clock;
    private readonly int[] overlaps;

    /// <summary>For each phase, itself and its overlaps.</summary>
    private readonly int[][] driven;

    /// <summary>For each group, those that it conflicts with, and the intergreen from each to it.</summary>
    private readonly (int Group, double Intergreen)[][] conflicts;

    private readonly double[] greenEnds, yellows;

    /// <summary>For each overlap, the latest start of a parent up to which it can keep its green.</summary>
    private readonly double[] carriedUntil;

    private GroupSet yellow;

    public RingLights(RingStructure rings, DecisionClock clock)
    {
        var (rules, groups) = (rings.Rules, rings.Rules.AllGroups.Members.ToArray());
        (this.clock, overlaps) = (clock, [.. groups.Except(rings.Phases)]);
        driven = [.. groups.Select(phase => Array.FindAll(groups, group => rings.PhasesBehind(group).Contains(phase)))];
        conflicts = Array.ConvertAll(groups, group => rules.Conflicting(group).Members
            .Select(other => (other, rules.Intergreen(other, group) ?? 0)).ToArray());
        greenEnds = Array.ConvertAll(groups, _ => double.NegativeInfinity);
        (yellows, carriedUntil) = (new double[groups.Length], [.. greenEnds]);
    }

    public GroupSet Green { get; private set; }

    public SignalState StateOf(int group) =>
        Green.Contains(group) ? SignalState.Green : yellow.Contains(group) ? SignalState.Yellow : SignalState.Red;

    /// <summary>When a group's last green ended.</summary>
    public double GreenEnd(int group) => greenEnds[group];

    /// <summary>Whether a phase and its overlaps are clear of every conflicting green.</summary>
    public bool MayStart(PlannedPhase phase)
    {
        var earliest = clock.Now;
        foreach (var group in driven[phase.Place])
        {
            if (Green.Contains(group))
            {
                continue;
            }

            earliest = Math.Max(earliest, greenEnds[group] + yellows[group] + RedRevert);
            foreach (var (other, intergreen) in conflicts[group])
            {
                if (Green.Contains(other))
                {
                    return false;
                }

                earliest = Math.Max(earliest, greenEnds[other] + intergreen);
            }
        }

        return clock.HasReached(earliest);
    }

    public void Start(PlannedPhase phase) => Green |= phase.Driven;

    /// <summary>Ends a phase's own green. Its overlaps follow in <see cref="Update"/>.</summary>
    /// <param name="phase">The phase.</param>
    /// <param name="clearedAt">When its ring can start another.</param>
    public void End(PlannedPhase phase, double clearedAt)
    {
        foreach (var group in driven[phase.Place])
        {
            (yellows[group], carriedUntil[group]) = (phase.Group.Yellow, Math.Max(carriedUntil[group], clearedAt));
        }

        StartYellow(phase.Place);
    }

    /// <summary>Ends the overlaps that no parent holds, and the yellows that are over.</summary>
    /// <returns>Whether any light changed.</returns>
    public bool Update(RunningRing[] rings)
    {
        var before = (Green, yellow);
        foreach (var overlap in overlaps)
        {
            if (Green.Contains(overlap) && !IsHeld(overlap, rings))
            {
                StartYellow(overlap);
            }
        }

        for (var group = 0; group < yellows.Length && !yellow.IsEmpty; group++)
        {
            if (yellow.Contains(group) && clock.HasReached(greenEnds[group] + yellows[group]))
            {
                yellow -= GroupSet.Of(group);
            }
        }

        return before != (Green, yellow);
    }

    private void StartYellow(int group) =>
        (Green, yellow, greenEnds[group]) = (Green - GroupSet.Of(group), yellow | GroupSet.Of(group), clock.Now);

    /// <summary>Whether a parent has green, or is to start before the one that ended has cleared.</summary>
    private bool IsHeld(int overlap, RunningRing[] rings)
    {
        foreach (var ring in rings)
        {
            var isHandedOn = ring.Next?.Plan.Driven.Contains(overlap) == true
                && ring.NextAt <= carriedUntil[overlap] + CycleClock.Tolerance && !clock.HasReached(ring.NextAt);
            if (isHandedOn || ring.Green?.Plan.Driven.Contains(overlap) == true)
            {
                return true;
            }
        }

        return false;
    }
}
