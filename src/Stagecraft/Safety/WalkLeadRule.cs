using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <summary>A walk that starts ahead of the traffic beside it today keeps that leading pedestrian interval.</summary>
internal static class WalkLeadRule
{
    public static IEnumerable<Finding> Check(CheckedTiming subject)
    {
        if (subject.Today is not { } today)
        {
            return [];
        }

        return
            from walk in subject.Groups
            where walk.Pedestrian
            from traffic in subject.Groups
            where !traffic.Pedestrian && LeadsToday(walk, traffic, today, subject)
            let needed = ShortestLead(walk, traffic, today)
            let lead = ShortestLead(walk, traffic, subject.Shown)
            where lead.FallsShortOf(needed)
            select new Finding(
                $"The walk of group '{walk.Id}' starts {lead:0.###} s ahead of the green of '{traffic.Id}', " +
                $"and needs its lead of {needed:0.###} s.");
    }

    /// <summary>The least seconds from the start of a walk until the traffic has green.</summary>
    private static double ShortestLead(SignalGroup walk, SignalGroup traffic, ShownLights lights)
    {
        var (walks, greens) = (lights.GreenOf(walk.Id), lights.GreenOf(traffic.Id));
        return walks.IsAlways && !greens.IsNever
            ? 0
            : walks.Spans.Min(span => (double?)greens.WaitFrom(span.Start)) ?? double.PositiveInfinity;
    }

    /// <summary>
    /// Traffic is beside a crossing if it starts while people are on it, and either turns across them or is the first
    /// to move after the walk has started.
    /// </summary>
    private static bool LeadsToday(SignalGroup walk, SignalGroup traffic, ShownLights today, CheckedTiming subject)
    {
        var turnsAcross = subject.Yielding.Any(movement => movement.Signals.Contains(traffic.Id)
            && subject.SignalledFoesOf(movement).Exists(foe => foe.Signals.Contains(walk.Id)));
        var allTraffic = today.GreenOf([.. subject.Groups.Where(group => !group.Pedestrian).Select(group => group.Id)]);
        return today.GreenOf(walk.Id).Spans.Any(span =>
        {
            var wait = today.GreenOf(traffic.Id).WaitFrom(span.Start);
            var movesFirst = !allTraffic.WaitFrom(span.Start).FallsShortOf(wait);
            return (turnsAcross && wait.FallsShortOf(span.Length + subject.ClearanceOf(walk)))
                || (movesFirst && (wait.FallsShortOf(span.Length) || TakesOverWalk(traffic, walk, wait - span.Length)));
        });
    }

    /// <summary>A pedestrian phase with no clearance of its own hands its walk on to the phase that follows.</summary>
    private static bool TakesOverWalk(SignalGroup traffic, SignalGroup walk, double secondsBetween) =>
        traffic.Phase is { Walk: > 0 }
        && walk.Phase is { DontWalk: 0 } phase
        && !secondsBetween.Exceeds(walk.Yellow + phase.AllRed);
}
