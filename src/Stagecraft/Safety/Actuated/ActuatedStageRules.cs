using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Safety;

/// <summary>Holds every course of an actuated stage controller to the least times that its timing must keep.</summary>
/// <remarks>What is as bad in the timing itself is left to the rules for that.</remarks>
internal sealed class ActuatedStageRules
{
    private const string Cause = "when a stage runs for its minimum or is skipped";

    private readonly CheckedTiming subject;
    private readonly StageCourses courses, inFull;
    private readonly StageCourses? today;

    private ActuatedStageRules(CheckedTiming subject)
    {
        var reader = new StageStepReader(subject.Controller, subject.Timing);
        (this.subject, courses) = (subject, reader.Actuated());
        inFull = subject.RunsAsListed ? reader.InFull() : new([]);
        today = subject.Today is { } lights ? new StageStepReader(subject.Controller, lights.Timing).Actuated() : null;
    }

    public static IEnumerable<(SafetyRule Rule, RuleFinding Finding)> Check(CheckedTiming subject) =>
        subject.Timing.Actuation.Count > 0 ? new ActuatedStageRules(subject).Findings() : [];

    private static Func<StageStep, bool> GreenOf(string group) => step => step.Green.Contains(group);

    private static Func<StageStep, bool> Not(Func<StageStep, bool> holds) => step => !holds(step);

    private IEnumerable<(SafetyRule, RuleFinding)> Findings()
    {
        LeastGap[] gaps =
        [
            .. Intergreens(), .. subject.Groups.SelectMany(TimesOf), .. subject.Yielding.SelectMany(ClearancesOf),
            .. WalkLeads(),
        ];
        return
        [
            .. gaps.SelectMany(Check).Distinct(),
            .. subject.Groups.SelectMany(Interruptions).Select(finding => (SafetyRule.InterruptedGreen, finding)),
            .. subject.Groups.SelectMany(EndlessWaits).Select(finding => (SafetyRule.Served, finding)),
            .. ActuatedStageTrapRule.Check(subject, courses, today).Select(each => (SafetyRule.YellowTrap, each)),
        ];
    }

    private IEnumerable<(SafetyRule, RuleFinding)> Check(LeastGap gap)
    {
        var shortest = Shortest(courses);
        if (shortest.FallsShortOf(gap.Needed) && shortest.FallsShortOf(Shortest(inFull)))
        {
            var message = $"{gap.Name} can be as short as {shortest:0.###} s, {Cause}, and needs {gap.Needed:0.###} s.";
            var isExcused = gap.MayBeKept && today is not null && !shortest.FallsShortOf(Shortest(today));
            yield return (gap.Rule, new(message, isExcused));
        }

        double Shortest(StageCourses some) => some.ShortestGap(gap.Ending, gap.Until);
    }

    private IEnumerable<LeastGap> Intergreens() =>
        from conflict in subject.Controller.Conflicts
        where !conflict.Permitted
        select new LeastGap(
            SafetyRule.Intergreen,
            $"The intergreen from '{conflict.Ending}' to '{conflict.Starting}'",
            conflict.Intergreen,
            GreenOf(conflict.Ending),
            GreenOf(conflict.Starting));

    private IEnumerable<LeastGap> TimesOf(SignalGroup group)
    {
        var (id, green) = (group.Id, GreenOf(group.Id));
        var minGreen = Math.Min(group.MinGreen, group.ControllerMinGreen ?? group.MinGreen);
        return
        [
            new(SafetyRule.MinGreen, Its(group.Pedestrian ? "walk" : "green"), minGreen, Not(green), Not(green)),
            new(SafetyRule.Yellow, Its("yellow"), group.Yellow, green, step => Lacks(step, step.Yellow)),
            new(SafetyRule.RedYellow, Its("red-yellow"), group.RedYellow, step => Lacks(step, step.RedYellow), green),
        ];

        string Its(string light) => $"The {light} of group '{id}'";

        bool Lacks(StageStep step, HashSet<string> showing) => !green(step) && !showing.Contains(id);
    }

    /// <summary>A flow that also gives way to the movement is a danger only while it is protected itself.</summary>
    private IEnumerable<LeastGap> ClearancesOf(Movement movement)
    {
        foreach (var foe in subject.SignalledFoesOf(movement))
        {
            foreach (var group in foe.Signals)
            {
                var flows = foe.GivesWayTo.Contains(movement.Id) ? ProtectionOf(foe) : GreenOf(group);
                var (turn, flow) = ($"the right of way of movement '{movement.Id}'", $"the green of '{group}'");
                var before = movement.Signals.Max(own => ProtectionRule.Intergreen(own, group, subject));
                var after = movement.Signals.Max(own => ProtectionRule.Intergreen(group, own, subject));
                yield return Clearance($"The time from {turn} to {flow}", before, ProtectionOf(movement), flows);
                yield return Clearance($"The time from {flow} to {turn}", after, flows, ProtectionOf(movement));
            }
        }

        static Func<StageStep, bool> ProtectionOf(Movement movement) => step => step.Protected.Contains(movement.Id);

        static LeastGap Clearance(string name, double needed, Func<StageStep, bool> from, Func<StageStep, bool> to) =>
            new(SafetyRule.Protection, name, needed, from, to, MayBeKept: true);
    }

    private IEnumerable<LeastGap> WalkLeads() =>
        from lead in WalkLeadRule.LeadsToday(subject)
        select new LeastGap(
            SafetyRule.WalkLead,
            $"The lead of the walk of group '{lead.Walk.Id}' over the green of '{lead.Traffic.Id}'",
            lead.Seconds,
            Not(GreenOf(lead.Walk.Id)),
            GreenOf(lead.Traffic.Id),
            MayBeKept: true);

    private IEnumerable<RuleFinding> Interruptions(SignalGroup group)
    {
        if (IsIn(courses) && !IsIn(inFull))
        {
            yield return new(
                $"Group '{group.Id}' can go from yellow straight back to green, when a stage is skipped.",
                IsExcused: today is not null && IsIn(today));
        }

        bool IsIn(StageCourses some) =>
            some.Steps.Exists(step => step.Yellow.Contains(group.Id) && step.Next.Any(GreenOf(group.Id)));
    }

    /// <summary>Jumps go to the green with the most calls, which gives no other call a limit to its wait.</summary>
    private IEnumerable<RuleFinding> EndlessWaits(SignalGroup group)
    {
        var green = GreenOf(group.Id);
        if (subject.Shown.GreenOf(group.Id).IsNever || !courses.HasLoopWithout(green))
        {
            return [];
        }

        RuleFinding finding = courses.DeadEndFor(green) is { } step
            ? new(
                $"Group '{group.Id}' never has green again once the controller reaches {step.Start:0.###} s.",
                IsExcused: today?.DeadEndFor(green) is not null)
            : new(
                $"Group '{group.Id}' can be jumped over again and again, so nothing limits its wait. " +
                    "It is cured by a green for it on every way round.",
                IsExcused: today?.HasLoopWithout(green) == true);
        return [finding];
    }

    /// <summary>A least time from when one thing stops holding until another holds.</summary>
    /// <param name="Rule">The rule that asks for it.</param>
    /// <param name="Name">It, as the subject of a sentence.</param>
    /// <param name="Needed">Seconds.</param>
    /// <param name="Ending">The first thing.</param>
    /// <param name="Until">The second.</param>
    /// <param name="MayBeKept">Whether a time that is as short today is a flaw, and no breach.</param>
    private sealed record LeastGap(
        SafetyRule Rule,
        string Name,
        double Needed,
        Func<StageStep, bool> Ending,
        Func<StageStep, bool> Until,
        bool MayBeKept = false);
}
