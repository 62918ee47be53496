using Stagecraft.Networks;

namespace Stagecraft.Safety;

internal static class ProtectionRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject) =>
        subject.Yielding.SelectMany(movement => Check(movement, subject));

    private static IEnumerable<RuleFinding> Check(Movement movement, CheckedTiming subject)
    {
        var protection = subject.Shown.ProtectionOf(movement);
        if (protection.IsNever)
        {
            yield break;
        }

        if (protection.FirstOutside(subject.Shown.GreenOf(movement.Signals)) is { } outside)
        {
            yield return new($"Movement '{movement.Id}' has the right of way at {outside:0.###} s, outside its green.");
        }

        var foes = subject.SignalledFoesOf(movement);
        if (movement.GivesWayTo.Any(id => !foes.Exists(foe => foe.Id == id)))
        {
            yield return new(
                $"Movement '{movement.Id}' has the right of way for {protection.Total:0.###} s, but gives way to " +
                    "traffic that no signal here stops.",
                IsExcused: !protection.Total.Exceeds(subject.Today?.ProtectionOf(movement).Total ?? 0));
        }

        var flows = foes.SelectMany(foe => foe.Signals, (foe, group) =>
            new OpposingFlow(group, foe.GivesWayTo.Contains(movement.Id) ? foe : null));
        foreach (var finding in flows.Distinct().SelectMany(flow => Check(movement, flow, subject)).Distinct())
        {
            yield return finding;
        }
    }

    private static IEnumerable<RuleFinding> Check(Movement movement, OpposingFlow foe, CheckedTiming subject)
    {
        var (id, group) = (movement.Id, foe.Group);
        if (subject.Shown.ProtectionOf(movement).FirstOverlapWith(foe.TimesIn(subject.Shown)) is { } time)
        {
            yield return new(
                $"Movement '{id}' has the right of way at {time:0.###} s, while group '{group}' has green.");
            yield break;
        }

        if (!subject.RunsAsListed)
        {
            yield break;
        }

        var before = Shortfall(
            lights => lights.ProtectionOf(movement).ShortestGapTo(foe.TimesIn(lights)),
            movement.Signals.Max(own => Intergreen(own, group, subject)),
            subject);
        if (before is { } early)
        {
            yield return new(
                $"Group '{group}' gets green {early.Gap:0.###} s after movement '{id}' loses the right of way, " +
                    $"and needs {early.Needed:0.###} s.",
                early.IsExcused);
        }

        var after = Shortfall(
            lights => foe.TimesIn(lights).ShortestGapTo(lights.ProtectionOf(movement)),
            movement.Signals.Max(own => Intergreen(group, own, subject)),
            subject);
        if (after is { } late)
        {
            yield return new(
                $"Movement '{id}' gets the right of way {late.Gap:0.###} s after the green of group '{group}', " +
                    $"and needs {late.Needed:0.###} s.",
                late.IsExcused);
        }
    }

    /// <summary>Null if a clearance is long enough. One that is no shorter than today's is excused.</summary>
    private static (double Gap, double Needed, bool IsExcused)? Shortfall(
        Func<ShownLights, double> gapIn, double needed, CheckedTiming subject)
    {
        var gap = gapIn(subject.Shown);
        if (!gap.FallsShortOf(needed))
        {
            return null;
        }

        var least = subject.Today is { } today ? Math.Min(needed, gapIn(today)) : needed;
        return gap.FallsShortOf(least) ? (gap, least, false) : (gap, needed, true);
    }

    /// <summary>
    /// Groups whose movements give way need list no conflict. The one that ends must then just clear.
    /// </summary>
    public static double Intergreen(string ending, string starting, CheckedTiming subject) => ending == starting
        ? 0
        : subject.Controller.Conflicts
            .FirstOrDefault(conflict => conflict.Ending == ending && conflict.Starting == starting)?.Intergreen
            ?? subject.ClearanceOf(subject.Group(ending));

    /// <summary>Traffic that a protected movement must be clear of.</summary>
    /// <param name="Group">A group that lets it go.</param>
    /// <param name="GivingWayInTurn">
    /// Its movement, if that gives way to the protected one too. It is then a danger only while it is protected itself.
    /// </param>
    private sealed record OpposingFlow(string Group, Movement? GivingWayInTurn)
    {
        public CycleTimes TimesIn(ShownLights lights) =>
            GivingWayInTurn is { } movement ? lights.ProtectionOf(movement) : lights.GreenOf(Group);
    }
}
