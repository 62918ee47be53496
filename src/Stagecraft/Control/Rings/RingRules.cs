using Stagecraft.Networks;

namespace Stagecraft.Plans.Rings;

/// <summary>What a ring-barrier controller's phases must keep to, in any order, besides their rings.</summary>
internal sealed class RingRules
{
    private readonly SignalRules rules;
    private readonly YellowTraps excusedTraps;
    private readonly bool hasIndirectTraps;
    private readonly List<string> keptArrows;

    /// <param name="rings">The controller.</param>
    /// <param name="existing">Its timing today, if it has one.</param>
    /// <param name="leads">The leading pedestrian intervals to keep.</param>
    /// <param name="forbidden">The kinds of change that must not be made.</param>
    public RingRules(RingStructure rings, ControllerTiming? existing, WalkLead[] leads, Liberty forbidden)
    {
        (Rings, rules) = (rings, rings.Rules);
        Today = existing is null ? null : rings.GreensIn(existing);
        ActuatedTraps = new ActuatedTrapLimits(rings, Today);
        excusedTraps = YellowTraps.ExcusedBy(existing, rules);
        var opposed = rules.YieldingMovements
            .SelectMany(turn => turn.Oncoming.Members, (turn, oncoming) => (Turn: turn, Oncoming: oncoming)).ToList();
        hasIndirectTraps = opposed.Exists(pair => rules.Groups[pair.Oncoming].Phase is null)
            || excusedTraps.All.Any(trap => !IsBetweenTwoPhases(trap));
        var withoutTrap =
            from pair in opposed
            where excusedTraps.Count(pair.Turn, pair.Oncoming) == 0
            from phases in SideBySide(GroupSet.Of(pair.Oncoming), pair.Turn.Signals)
            select new YellowTrapLimit(phases.One, phases.Other, Excess: 0, Laps: 0);
        Ends = [.. withoutTrap.Concat(excusedTraps.All.SelectMany(trap => EndsOf(trap, existing!))).Distinct()];
        Leads =
        [
            .. from lead in Today is null ? [] : leads
               from walk in rings.PhasesBehind(lead.Walk).Where(phase => StartsWalk(phase, lead.Walk, existing!))
               from traffic in rings.PhasesBehind(lead.Traffic)
               select lead with { Walk = walk, Traffic = traffic },
        ];

        // A turn with no phase of its own is protected only while the oncoming phase happens to be at red.
        keptArrows = existing is null || !forbidden.HasFlag(Liberty.DroppedTurns) ? [] :
        [
            .. from turn in rules.YieldingMovements
               where turn.Signals.Members.All(own => !rules.Conflicting(own).Contains(turn.Foes))
               where Interval.ProtectionsOf(existing, turn.Movement.Id).Count > 0
               select turn.Movement.Id,
        ];

        var conflicting = rules.AllGroups.Members
            .SelectMany(group => SideBySide(GroupSet.Of(group), rules.Conflicting(group)));
        var turns = Today is not null && forbidden.HasFlag(Liberty.NewStages)
            ? RingChanges.TurnsApart(Today, existing!.Cycle, rings)
            : [];
        Apart = [.. conflicting.Concat(turns).Select(AsToday).Distinct()];
    }

    public RingStructure Rings { get; }

    /// <summary>The phases' greens today; null if they are not known.</summary>
    public Interval[]? Today { get; }

    /// <summary>What keeps each turn that gives way from a yellow trap, or from a longer one than today.</summary>
    public YellowTrapLimit[] Ends { get; }

    /// <summary>The same for the traps that come about only when phases are skipped or end early.</summary>
    public ActuatedTrapLimits ActuatedTraps { get; }

    /// <summary>Today's leading pedestrian intervals, between phases.</summary>
    public WalkLead[] Leads { get; }

    /// <summary>Phases that may not run together although their rings would let them, in today's order.</summary>
    public (int First, int Second)[] Apart { get; }

    /// <summary>
    /// Seconds: a phase's minimum green, that of any overlap that it may have to serve alone, and its crossing's time.
    /// </summary>
    public double LeastGreen(int phase) => GroupsOn(phase).Select(group => rules.Groups[group].MinGreen)
        .Append(CrossingTime(phase)).Append(KeyedMinGreen(phase)).Max();

    /// <summary>Seconds between the greens of two phases, and of their overlaps.</summary>
    public double Intergreen(int ending, int starting) => (
        from one in GroupsOn(ending)
        from other in GroupsOn(starting).Where(rules.Conflicting(one).Contains)
        select rules.Intergreen(one, other)).Max() ?? 0;

    /// <summary>
    /// What only a whole timing can tell: that no overlap makes a new or longer yellow trap by running on into its next
    /// phase, and that each turn which must stay protected does.
    /// </summary>
    public bool Allow(RingSetting setting)
    {
        if (!hasIndirectTraps && keptArrows.Count == 0)
        {
            return true;
        }

        var timing = setting.ToTiming();
        return keptArrows.TrueForAll(turn => timing.Protections.Any(arrow => arrow.Movement == turn))
            && YellowTraps.In(timing, rules).AreNoWorseThan(excusedTraps);
    }

    /// <summary>
    /// Seconds of walk and clearance. Today's shorter green will do where people can still cross: where the controller
    /// is actuated and so holds the phase for them, or where the clearance ends within the split.
    /// </summary>
    private double CrossingTime(int phase)
    {
        var needed = Rings.PhaseOf(phase).Walk + Rings.PhaseOf(phase).DontWalk;
        var today = Today?[phase].Length ?? needed;
        var canStillCross = rules.Controller.Control != ControlType.Pretimed
            || today + rules.Groups[phase].Clearance >= needed - CycleClock.Tolerance;
        return canStillCross ? Math.Min(today, needed) : needed;
    }

    /// <summary>What an actuated controller runs whatever the split, or else today's shorter green.</summary>
    private double KeyedMinGreen(int phase) => RingActuation.AppliesTo(rules.Controller)
        ? Math.Min(RingActuation.MinGreenOf(rules.Groups[phase]), Today?[phase].Length ?? double.PositiveInfinity)
        : 0;

    private bool IsBetweenTwoPhases(YellowTrap trap) =>
        trap.Turn.Signals.Members.All(group => rules.Groups[group].Phase is not null)
        && SideBySide(GroupSet.Of(trap.Oncoming), trap.Turn.Signals).Count() == 1;

    /// <summary>The two phases with whose greens one of today's traps starts and ends.</summary>
    private IEnumerable<YellowTrapLimit> EndsOf(YellowTrap trap, ControllerTiming existing)
    {
        return
            from turn in trap.Turn.Signals.Members.SelectMany(Rings.PhasesBehind)
            where Today is not null && double.IsFinite(trap.Length) && EndsAt(turn, trap.Start)
            from oncoming in Rings.PhasesBehind(trap.Oncoming)
            where EndsAt(oncoming, trap.Start + trap.Length)
            select new YellowTrapLimit(
                oncoming, turn, trap.Length, Laps: Today![oncoming].End < Today[turn].End ? 1 : 0);

        bool EndsAt(int phase, double time) =>
            CycleClock.Wrap(Today![phase].End - existing.Offset - time, existing.Cycle) == 0;
    }

    /// <summary>Whether a walk starts with a phase today, and does not only run on through it.</summary>
    private bool StartsWalk(int phase, int walk, ControllerTiming existing) =>
        existing.GreensOf(rules.Groups[walk].Id).Any(green =>
            CycleClock.Wrap(Today![phase].Start - existing.Offset - green.Start, existing.Cycle) == 0);

    private IEnumerable<int> GroupsOn(int phase) =>
        rules.AllGroups.Members.Where(group => Rings.PhasesBehind(group).Contains(phase));

    private IEnumerable<(int One, int Other)> SideBySide(GroupSet some, GroupSet others) =>
        from one in some.Members.SelectMany(Rings.PhasesBehind)
        from other in others.Members.SelectMany(Rings.PhasesBehind)
        where Rings.PhaseOf(one).RunsBeside(Rings.PhaseOf(other))
        select (one, other);

    private (int First, int Second) AsToday((int One, int Other) pair) =>
        (Today?[pair.One].Start, pair.One).CompareTo((Today?[pair.Other].Start, pair.Other)) < 0
            ? pair
            : (pair.Other, pair.One);
}
