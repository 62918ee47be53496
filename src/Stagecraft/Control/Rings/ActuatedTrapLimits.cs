using Stagecraft.Networks;

namespace Stagecraft.Plans.Rings;

/// <summary>
/// What keeps an actuated controller from a yellow trap that is new or longer than today's, when phases are skipped or
/// end early. This is what the search keeps to; the safety check finds such traps in its own way.
/// </summary>
internal sealed class ActuatedTrapLimits
{
    private readonly RingStructure rings;
    private readonly Controller controller;
    private readonly Interval[]? today;

    /// <summary>Each phase in which a turn gives way, with each oncoming phase that can run beside it.</summary>
    private readonly (int Turn, int Oncoming)[] pairs;

    /// <summary>The phases behind a turn and an oncoming flow, where either of them is on an overlap.</summary>
    private readonly GroupSet behindOverlaps;

    /// <summary>The coordinated phases, or a semi-actuated main street, if a reference names them.</summary>
    private readonly GroupSet mainPhases;

    /// <param name="rings">The controller.</param>
    /// <param name="today">Its phases' greens today; null if they are not known.</param>
    public ActuatedTrapLimits(RingStructure rings, Interval[]? today)
    {
        (this.rings, this.today, controller) = (rings, today, rings.Rules.Controller);
        var turns = RingActuation.AppliesTo(controller) ? rings.Rules.YieldingMovements : [];
        var opposed = turns.Where(turn => !turn.Oncoming.IsEmpty).ToList();
        var sideBySide =
            from turn in opposed
            from own in PhasesBehind(turn.Signals).Members
            from oncoming in PhasesBehind(turn.Oncoming).Members
            where rings.Barriers.Length > 1 && rings.PhaseOf(own).RunsBeside(rings.PhaseOf(oncoming))
            where !PhasesBehind(turn.Signals).Contains(oncoming)
            select (own, oncoming);
        pairs = [.. sideBySide.Distinct()];
        behindOverlaps = GroupSet.Union(
            from turn in opposed
            let groups = turn.Signals | turn.Oncoming
            where groups != PhasesBehind(groups)
            select PhasesBehind(groups));
        mainPhases = HasMainStreet ? rings.Rules.SetOf(controller.Reference?.Phases ?? []) : GroupSet.Empty;
    }

    private bool HasMainStreet => controller.Control != ControlType.ActuatedUncoordinated;

    /// <summary>The order to start from with no timing: as listed, but turns lead where a lag could trap.</summary>
    public int[][][] FirstOrder() => Array.ConvertAll(rings.Barriers, barrier => Array.ConvertAll(
        barrier,
        ring => rings.IsTurnAndThrough(ring) && pairs.Any(pair => pair.Turn == ring[0]) ? [ring[1], ring[0]] : ring));

    /// <summary>Whether an order is free of the new traps that no splits could limit.</summary>
    public bool Allow(int[][][] order)
    {
        var usual = today is null ? FirstOrder() : rings.OrderOf(today);
        var hasNewLag = pairs.Any(pair => Lags(order, pair.Turn) && !Lags(usual, pair.Turn));
        return behindOverlaps.Members.All(phase => RingOf(phase, order).SequenceEqual(RingOf(phase, usual)))
            && pairs.All(pair => RiskIn(order, pair) <= RiskIn(usual, pair))
            && !(hasNewLag && rings.Phases.Any(OverrunsToday));
    }

    /// <summary>The limits on the traps that come about when a turn's phase hands over to a later one.</summary>
    public IEnumerable<ActuatedTrapLimit> On(int[][][] order)
    {
        var usual = today is null ? null : rings.OrderOf(today);
        foreach (var pair in pairs)
        {
            var excess = usual is not null && Lags(usual, pair.Turn) ? LengthToday(usual, pair) : 0;
            if (Lags(order, pair.Turn) && double.IsFinite(excess))
            {
                yield return LimitIn(order, pair) with { Excess = Math.Max(0, excess) };
            }
        }
    }

    private static int[] RingOf(int phase, int[][][] order) =>
        order.SelectMany(barrier => barrier).First(ring => ring.Contains(phase));

    private static bool Lags(int[][][] order, int phase) => RingOf(phase, order)[^1] != phase;

    private GroupSet PhasesBehind(GroupSet groups) => GroupSet.Of(groups.Members.SelectMany(rings.PhasesBehind));

    /// <summary>If the oncoming phase can rest in green, so can a trap.</summary>
    private Risk RiskIn(int[][][] order, (int Turn, int Oncoming) pair) =>
        !CanRest(pair.Oncoming) || RingOf(pair.Turn, order).Length == 1 ? Risk.Limited
        : Lags(order, pair.Turn) ? Risk.LaggingPhase
        : Risk.BackUp;

    private ActuatedTrapLimit LimitIn(int[][][] order, (int Turn, int Oncoming) pair)
    {
        var (own, theirs) = (RingOf(pair.Turn, order), RingOf(pair.Oncoming, order));
        var isFollowed = theirs.SkipWhile(phase => phase != pair.Oncoming).Skip(1).Any(HasRecall);
        var endsOnTime = EndsOnTime(pair.Turn, own);
        var (latest, earliest) = (isFollowed ? pair.Oncoming : theirs[^1], endsOnTime ? pair.Turn : own[0]);
        return new ActuatedTrapLimit(pair.Oncoming, latest, earliest, endsOnTime);
    }

    private double LengthToday(int[][][] usual, (int Turn, int Oncoming) pair)
    {
        var limit = LimitIn(usual, pair);
        var end = rings.SplitOf(limit.Latest, today!).End - rings.Rules.Groups[pair.Oncoming].Clearance;
        var start = limit.EndsOnTime ? today![limit.Earliest].End : today![limit.Earliest].Start;
        return CanRest(pair.Oncoming) ? double.PositiveInfinity : end - start;
    }

    private bool EndsOnTime(int phase, int[] ring)
    {
        var upToIt = ring.Take(Array.IndexOf(ring, phase) + 1);
        return controller.Control == ControlType.ActuatedCoordinated
            ? mainPhases.Contains(phase) || ActuationOf(phase) is { Recall: Recall.Maximum, FixedForceOff: true }
            : HasRecallInOtherBarrier(phase) && upToIt.All(each => RecallOf(each) == Recall.Maximum);
    }

    /// <summary>Whether its walk or its minimum green can make the controller late.</summary>
    private bool OverrunsToday(int phase)
    {
        var crossing = rings.PhaseOf(phase).Walk + rings.PhaseOf(phase).DontWalk;
        var least = Math.Max(RingActuation.MinGreenOf(rings.Rules.Groups[phase]), crossing);
        return least > today?[phase].Length + CycleClock.Tolerance;
    }

    private bool CanRest(int phase) =>
        !HasRecallInOtherBarrier(phase) && !RingOf(phase, rings.Barriers).Any(each => each != phase && HasRecall(each));

    private bool HasRecallInOtherBarrier(int phase)
    {
        var others = Array.FindAll(rings.Phases, other => rings.PhaseOf(other).Barrier != rings.PhaseOf(phase).Barrier);
        return others.Any(HasRecall)
            || (HasMainStreet && controller.Reference is null && others.Contains(rings.Barriers[0][0][0]));
    }

    private Actuation? ActuationOf(int phase) => rings.Rules.Groups[phase].Actuation;

    private Recall RecallOf(int phase) =>
        mainPhases.Contains(phase) ? Recall.Maximum : ActuationOf(phase)?.Recall ?? Recall.Maximum;

    private bool HasRecall(int phase) => RecallOf(phase) != Recall.None;

    /// <summary>The worst trap without a limit to its length, from the least to the worst.</summary>
    private enum Risk
    {
        Limited,
        BackUp,
        LaggingPhase,
    }
}
