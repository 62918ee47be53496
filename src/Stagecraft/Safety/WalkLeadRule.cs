using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <summary>A walk that starts ahead of the traffic beside it today keeps that leading pedestrian interval.</summary>
internal static class WalkLeadRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject) =>
        from lead in LeadsToday(subject)
        let leads = Waits(lead.Walk, lead.Traffic, subject.Shown)
        where !Keeps(leads, lead.Seconds, Waits(lead.Walk, lead.Traffic, subject.Today!))
        select new RuleFinding(
            $"The walk of group '{lead.Walk.Id}' starts {leads.Min():0.###} s ahead of the green of " +
            $"'{lead.Traffic.Id}', and needs its lead of {lead.Seconds:0.###} s.");

    /// <summary>Each lead that a walk has over some traffic in today's timing.</summary>
    public static IEnumerable<(SignalGroup Walk, SignalGroup Traffic, double Seconds)> LeadsToday(
        CheckedTiming subject) =>
        from walk in subject.Groups
        where walk.Pedestrian
        from traffic in subject.Groups
        where !traffic.Pedestrian
        let walks = subject.Today?.GreenOf(walk.Id).Spans ?? []
        from seconds in walks.Select(span => LeadToday(walk, span, traffic, subject)).Distinct()
        where seconds > 0
        select (walk, traffic, seconds);

    /// <summary>
    /// If a crossing has several walks, some walk must have the lead, and no more may lack it than today.
    /// </summary>
    private static bool Keeps(List<double> leads, double needed, List<double> today)
    {
        var lacking = leads.Count(lead => lead.FallsShortOf(needed));
        return lacking == 0 || (lacking < leads.Count && lacking <= today.Count(lead => lead.FallsShortOf(needed)));
    }

    /// <summary>Seconds from the start of each walk until the traffic has green.</summary>
    private static List<double> Waits(SignalGroup walk, SignalGroup traffic, ShownLights lights)
    {
        var (walks, greens) = (lights.GreenOf(walk.Id), lights.GreenOf(traffic.Id));
        return walks.IsAlways && !greens.IsNever ? [0] : [.. walks.Spans.Select(span => greens.WaitFrom(span.Start))];
    }

    /// <summary>
    /// Seconds for which one of today's walks holds a group back. Traffic that turns across the people, or takes over
    /// their walk, keeps all its wait. Where the walk starts with all traffic at red, any other that may run
    /// with it keeps that time.
    /// </summary>
    private static double LeadToday(SignalGroup walk, CycleSpan span, SignalGroup traffic, CheckedTiming subject)
    {
        var turnsAcross = subject.Yielding.Any(movement => movement.Signals.Contains(traffic.Id)
            && subject.SignalledFoesOf(movement).Exists(foe => foe.Signals.Contains(walk.Id)));
        if ((turnsAcross && WaitOf(traffic).FallsShortOf(span.Length + subject.ClearanceOf(walk)))
            || (traffic.Phase?.Ring == walk.Phase?.Ring && TakesOverWalk(traffic)))
        {
            return WaitOf(traffic);
        }

        var stopping = subject.Groups
            .Where(group => !group.Pedestrian && !subject.Today!.GreenOf(group.Id).IsAlways).ToList();
        var allRed = stopping.Contains(traffic) ? stopping.Min(WaitOf) : 0;
        var isHandedOn = !WaitOf(traffic).Exceeds(allRed)
            && stopping.Exists(group => !WaitOf(group).Exceeds(allRed) && TakesOverWalk(group));
        var conflicts = subject.Controller.Conflicts
            .Any(conflict => !conflict.Permitted && (conflict.Ending, conflict.Starting) == (walk.Id, traffic.Id));
        return isHandedOn || (allRed.FallsShortOf(span.Length) && !conflicts) ? allRed : 0;

        double WaitOf(SignalGroup group) => subject.Today!.GreenOf(group.Id).WaitFrom(span.Start);

        // A pedestrian phase that has less clearance than the next phase's crossing hands its walk on to that phase.
        bool TakesOverWalk(SignalGroup next) =>
            walk.Phase is { } own
            && next.Phase is { Walk: > 0 } theirs
            && (own.DontWalk == 0 || own.DontWalk < theirs.DontWalk)
            && !WaitOf(next).Exceeds(span.Length + walk.Yellow + own.AllRed);
    }
}
