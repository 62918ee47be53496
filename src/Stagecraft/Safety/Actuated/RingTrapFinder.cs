using Stagecraft.Networks;
using static Stagecraft.Safety.RingCourses;

namespace Stagecraft.Safety;

/// <summary>Finds each way in which actuated rings can end a turn's green before that of an oncoming flow.</summary>
/// <param name="courses">What the controller can do.</param>
/// <param name="controller">The controller.</param>
/// <param name="turn">The groups that let the turn go.</param>
/// <param name="oncoming">Those of the oncoming flow.</param>
internal sealed class RingTrapFinder(
    RingCourses courses, Controller controller, List<SignalGroup> turn, List<SignalGroup> oncoming)
{
    private const double Unlimited = double.PositiveInfinity;

    /// <summary>The longest trap of each kind.</summary>
    public List<RingTrap> Find()
    {
        var (own, theirs) = (courses.PhasesOf(turn), courses.PhasesOf(oncoming));
        var all =
            from ending in own
            from staying in theirs
            where ending.Id == staying.Id || (AreSideBySide(ending, staying) && !Conflict(ending, staying))
            from trap in own.Contains(staying) ? Overlapping(ending, staying) : Between(ending, staying)
            where trap.Length.Exceeds(0)
            select trap;
        return [.. all.GroupBy(trap => trap.Kind, (_, traps) => traps.MaxBy(trap => trap.Length)!)];
    }

    private static string RecallOn(SignalGroup phase) => $"minimum recall on phase '{phase.Id}'";

    private IEnumerable<RingTrap> Between(SignalGroup ending, SignalGroup staying)
    {
        var next = courses.NextInBarrier(ending).FirstOrDefault(phase => !KeepsTurnGreen(ending, phase));
        var back = courses.BackUps(ending).FirstOrDefault(phase => !KeepsTurnGreen(ending, phase));
        RingTrap?[] traps = courses.HasOneBarrier
            ? [InOneBarrier(ending, staying, next ?? back)]
            : [Lagging(ending, staying, next), BackingUp(ending, staying, back), AtBarrier(ending, staying)];
        return traps.Append(ForOtherRing(ending, staying)).OfType<RingTrap>().Concat(Overlapping(ending, staying));
    }

    private RingTrap? Lagging(SignalGroup ending, SignalGroup staying, SignalGroup? next)
    {
        if (next is null)
        {
            return null;
        }

        var (length, cause) = (courses.LongestAfter(staying, ending), $"phase '{ending.Id}' hands over to '{next.Id}'");
        if (courses.EndsOnTime(ending) && !courses.PlannedEnd(staying).Exceeds(courses.PlannedEnd(ending))
            && !courses.Overrun.Exceeds(0) && courses.After(staying) is [var skipped, ..])
        {
            return new(RingTrapKind.LaggingPhase, length, $"{cause} and '{skipped.Id}' is skipped", RecallOn(skipped));
        }

        // Leading phases bring the risk of backing up.
        var order = $"running phase '{courses.After(ending)[^1].Id}' before '{ending.Id}'";
        var recall = courses.CanRest(staying) ? $", with {RecallOn(courses.LongestOutsideBarrierOf(ending))}" : "";
        return new(RingTrapKind.LaggingPhase, length, cause, order + recall);
    }

    private RingTrap? BackingUp(SignalGroup ending, SignalGroup staying, SignalGroup? back) =>
        back is null || !courses.CanRest(staying) ? null : new(
            RingTrapKind.BackUp,
            Unlimited,
            $"nobody calls across the barrier and phase '{ending.Id}' backs up to '{back.Id}'",
            RecallOn(courses.LongestOutsideBarrierOf(ending)));

    private static RingTrap? InOneBarrier(SignalGroup ending, SignalGroup staying, SignalGroup? next) =>
        next is null ? null : new(
            RingTrapKind.OneBarrier,
            Unlimited,
            $"phase '{ending.Id}' hands over to '{next.Id}'",
            $"a barrier after phases '{ending.Id}' and '{staying.Id}'");

    private RingTrap? AtBarrier(SignalGroup ending, SignalGroup staying) =>
        courses.After(ending).Count + courses.After(staying).Count > 0 ? null : new(
            RingTrapKind.Clearance,
            ClearanceOf(ending) - ClearanceOf(staying),
            $"the next phase of its overlap is skipped after '{ending.Id}'",
            $"the same clearance for phases '{ending.Id}' and '{staying.Id}'");

    private RingTrap? ForOtherRing(SignalGroup ending, SignalGroup staying) => (
        from other in courses.Phases
        where AreSideBySide(other, ending) && AreSideBySide(other, staying) && Conflict(ending, other)
        select new RingTrap(
            RingTrapKind.OtherRing,
            Unlimited,
            $"phase '{ending.Id}' ends for '{other.Id}'",
            $"a barrier between phases '{ending.Id}' and '{other.Id}'")).FirstOrDefault();

    /// <summary>The oncoming overlap runs on from one parent into another, in a change that ends the turn.</summary>
    private IEnumerable<RingTrap> Overlapping(SignalGroup ending, SignalGroup staying) =>
        from overlap in oncoming
        where overlap.Parents.Contains(staying.Id)
        from next in courses.PhasesOf([overlap])
        where next.Id != staying.Id && CanHandOver(ending, staying, next)
        where !KeepsTurnGreen(ending, next) && !KeepsTurnGreen(staying, next)
        select new RingTrap(
            RingTrapKind.Overlap,
            Unlimited,
            $"overlap '{overlap.Id}' runs on from phase '{staying.Id}' into '{next.Id}'",
            PhaseBetween(staying, next) is { } between
                ? RecallOn(between)
                : $"a green for the turn in phase '{next.Id}'");

    private bool CanHandOver(SignalGroup ending, SignalGroup staying, SignalGroup next)
    {
        if (BarrierOf(next) == BarrierOf(staying))
        {
            return (ending.Id == staying.Id && courses.NextInBarrier(staying).Contains(next))
                || (courses.BackUps(staying).Contains(next) && courses.BackUps(ending).Any());
        }

        return courses.CanBeLast(ending) && courses.CanBeLast(staying)
            && courses.CanSkipBarriers(BarrierOf(staying), BarrierOf(next))
            && !courses.Before(next).Exists(courses.AlwaysRuns);
    }

    /// <summary>A phase that the timing runs between two others; null if the one follows the other.</summary>
    private SignalGroup? PhaseBetween(SignalGroup first, SignalGroup second)
    {
        if (courses.After(first).Contains(second))
        {
            return courses.After(first).Intersect(courses.Before(second)).FirstOrDefault();
        }

        var skipped = courses.BarriersBetween(BarrierOf(first), BarrierOf(second)).ToList();
        return courses.Phases.Where(phase => skipped.Contains(BarrierOf(phase)))
            .Concat(courses.After(first)).Concat(courses.Before(second)).FirstOrDefault();
    }

    private bool KeepsTurnGreen(SignalGroup from, SignalGroup to) =>
        turn.Exists(group => group.Parents.Contains(from.Id) && group.Parents.Contains(to.Id));

    /// <summary>Whether the network keeps two phases apart, or any overlaps of theirs.</summary>
    private bool Conflict(SignalGroup one, SignalGroup other) => controller.Conflicts.Any(conflict =>
        !conflict.Permitted && Drives(one, conflict.Ending) && Drives(other, conflict.Starting));

    private bool Drives(SignalGroup phase, string id) =>
        id == phase.Id || controller.Groups.Any(group => group.Id == id && group.Parents.Contains(phase.Id));
}
