using Stagecraft.Networks;
using static Stagecraft.Safety.RingCourses;

namespace Stagecraft.Safety;

/// <summary>A walk keeps its lead over the traffic of another ring, whatever phases are skipped.</summary>
/// <remarks>Traffic of its own ring or of another barrier cannot start before the walk is over.</remarks>
internal static class ActuatedRingLeadRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        if (RingCourses.Of(subject.Controller, subject.Timing) is not { } courses)
        {
            return [];
        }

        var today = RingCourses.Of(subject.Controller, subject.Today?.Timing);
        var findings =
            from lead in WalkLeadRule.LeadsToday(subject)
            where lead.Walk.Phase is not null
            from traffic in courses.PhasesOf([lead.Traffic])
            where AreSideBySide(lead.Walk, traffic)
            let shortest = ShortestLead(lead.Walk, traffic, courses)
            where shortest.FallsShortOf(lead.Seconds)
            select new RuleFinding(
                $"The walk of group '{lead.Walk.Id}' can start as little as {shortest:0.###} s ahead of the green of " +
                    $"'{traffic.Id}', and needs its lead of {lead.Seconds:0.###} s. " +
                    $"It is cured by {Cure(lead.Walk, traffic, courses)}.",
                IsExcused: today is not null && !shortest.FallsShortOf(ShortestLead(lead.Walk, traffic, today)));
        return findings.Distinct();
    }

    /// <summary>Seconds; infinite if the lead is always that of the timing.</summary>
    private static double ShortestLead(SignalGroup walk, SignalGroup traffic, RingCourses courses)
    {
        var before = courses.Before(traffic);
        var startsWithBarrier = !courses.HasOneBarrier && courses.Before(walk).Count == 0
            && (courses.AlwaysRuns(walk) || !courses.CanBeLast(walk));
        return !startsWithBarrier ? 0
            : before.Count > 0 && before.TrueForAll(courses.RunsToMaximum) ? double.PositiveInfinity
            : before.Where(courses.AlwaysRuns).Sum(phase => MinGreenOf(phase) + ClearanceOf(phase));
    }

    private static string Cure(SignalGroup walk, SignalGroup traffic, RingCourses courses) =>
        !courses.HasOneBarrier && courses.Before(walk).Count == 0 && courses.Before(traffic) is [_, ..] before
            ? $"maximum recall on phases '{string.Join("' and '", before.Prepend(walk).Select(phase => phase.Id))}'"
            : $"a barrier between phases '{walk.Id}' and '{traffic.Id}'";
}
