namespace Stagecraft.Plans.Stages;

/// <summary>Works out the changes of stage that pass over stages for which nobody waits.</summary>
/// <remarks>
/// Such a change runs from the steady part of one stage to that of another. It takes both to run for their minimum
/// alone, so its minimum greens, yellows and intergreens hold whatever comes before and after.
/// </remarks>
internal sealed class SkippedStages(SignalStep left, SignalStep entered, SignalRules rules)
{
    private readonly GroupSet before = rules.SetOf(left.Green), after = rules.SetOf(entered.Green);

    private GroupSet Ending => before - after;

    /// <summary>Groups whose yellow starts with the change, or is still showing then.</summary>
    private GroupSet Clearing => Ending | (rules.SetOf(left.Yellow) - after);

    /// <param name="steps">Those of the cycle. The changes are added, and linked from the stages they leave.</param>
    /// <param name="stages">The place of each stage's steady part among the steps, in order.</param>
    /// <param name="rules">The controller's.</param>
    public static void AddChanges(List<SignalStep> steps, int[] stages, SignalRules rules)
    {
        foreach (var (stage, origin) in stages.Index())
        {
            List<NextStep> ways = [new(steps[origin].Next[0].Step, Later(1))];
            for (var ahead = 2; ahead < stages.Length && MayBeSkipped(Later(ahead - 1)); ahead++)
            {
                var (target, first) = (Later(ahead), steps.Count);
                var change = new SkippedStages(steps[origin], steps[target], rules).Steps().ToList();
                ways.Add(new NextStep(change.Count > 0 ? first : target, target));
                steps.AddRange(change.Select((step, place) =>
                    step with { Next = [new(place + 1 < change.Count ? first + place + 1 : target, target)] }));
            }

            // If nobody waits for any other stage, the controller rests in this one.
            if (stages.All(other => other == origin || MayBeSkipped(other)))
            {
                ways.Add(new NextStep(origin, origin));
            }

            steps[origin] = steps[origin] with { Next = [.. ways] };

            int Later(int ahead) => stages[(stage + ahead) % stages.Length];
        }

        bool MayBeSkipped(int step) => steps[step].Actuation is { MayBeSkipped: true };
    }

    private static double MinimumOf(SignalStep step) => step.Actuation?.Minimum ?? step.Length;

    private IEnumerable<SignalStep> Steps() =>
        HeldForMinimumGreens(left, Ending).Concat(Interstage()).Concat(HeldForMinimumGreens(entered, after));

    private IEnumerable<SignalStep> HeldForMinimumGreens(SignalStep step, GroupSet groups)
    {
        var longest = groups.Members.Select(group => rules.Groups[group].MinGreen).DefaultIfEmpty().Max();
        var lacking = CycleClock.Tidy(longest - MinimumOf(step));
        return lacking > 0 ? [step with { Length = lacking, Actuation = null }] : [];
    }

    /// <summary>All that end show yellow at once, and all that start do so together.</summary>
    private IEnumerable<SignalStep> Interstage()
    {
        var (length, starting) = (InterstageLength(), after - before);
        var changes = Clearing.Members.Select(group => rules.Groups[group].Yellow)
            .Concat(starting.Members.Select(RedYellowStart)).Concat([0, length]).Distinct().Order().ToList();
        return changes.Zip(changes.Skip(1), (start, end) => new SignalStep(CycleClock.Tidy(end - start))
        {
            Green = rules.IdsOf(before & after),
            Yellow = rules.IdsOf(GroupSet.Of(Clearing.Members.Where(group => start < rules.Groups[group].Yellow))),
            RedYellow = rules.IdsOf(GroupSet.Of(starting.Members.Where(group => start >= RedYellowStart(group)))),
            Protected = [.. left.Protected.Intersect(entered.Protected)],
        });

        double RedYellowStart(int group) => CycleClock.Tidy(length - rules.Groups[group].RedYellow);
    }

    private double InterstageLength()
    {
        var continuing = before & after;
        var intergreens =
            from ending in rules.AllGroups.Members
            from starting in rules.AllGroups.Members
            where !continuing.Contains(ending) || !continuing.Contains(starting)
            let passed = before.Contains(ending) ? 0 : MinimumOf(left)
            let toCome = after.Contains(starting) ? 0 : MinimumOf(entered)
            select TimeBetween(ending, starting) - passed - toCome;
        var yellows = Clearing.Members.Select(group => rules.Groups[group].Yellow);
        var redYellows = (after - before).Members.Select(group => rules.Groups[group].RedYellow);
        return CycleClock.Tidy(intergreens.Concat(yellows).Concat(redYellows).Append(0).Max());
    }

    /// <summary>The intergreen, or the time that a turn needs to clear if that is longer.</summary>
    private double TimeBetween(int ending, int starting) => rules.YieldingMovements
        .Where(turn => turn.Signals.Contains(ending) && rules.Conflicting(ending).Contains(starting))
        .Where(turn => !before.Contains(ending) || turn.Foes.Overlaps(before))
        .Select(turn => turn.Movement.ClearTime)
        .Append(rules.Intergreen(ending, starting) ?? 0).Max();
}
