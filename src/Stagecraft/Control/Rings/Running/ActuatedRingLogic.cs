using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Rings.Running;

/// <summary>An actuated ring-barrier (NEMA) controller as it runs, free or coordinated.</summary>
/// <remarks>A timing's greens are the maximums, and under coordination their ends are the force-offs.</remarks>
internal sealed class ActuatedRingLogic : ControllerLogic
{
    private readonly DecisionClock clock;
    private readonly RunningPhase[] phases;
    private readonly RunningRing[] rings;
    private readonly BarrierSequencer[] sequencers;
    private readonly RingLights lights;
    private readonly RunningTurn[] turns;

    /// <param name="structure">The controller.</param>
    /// <param name="greens">Its phases' greens.</param>
    /// <param name="cycle">Seconds.</param>
    /// <param name="time">When it starts.</param>
    /// <param name="source">Tells it of the traffic.</param>
    public ActuatedRingLogic(
        RingStructure structure, Interval[] greens, double cycle, double time, IDetectorSource source)
    {
        var (rules, control) = (structure.Rules, new RingActuation(structure, greens));
        clock = new DecisionClock(time);
        phases =
        [
            .. from place in structure.Phases
               orderby greens[place].Start
               select new RunningPhase(new PlannedPhase(place, structure, greens), control, rules, source, time),
        ];
        var barriers = phases.Select(phase => phase.Plan.Group.Phase!.Barrier).Distinct().Order().ToList();
        rings = [.. phases.GroupBy(phase => phase.Plan.Group.Phase!.Ring, (_, ring) => RingOf(ring, barriers))];

        // With one barrier there is nothing to cross, so each ring goes round on its own.
        IEnumerable<RunningRing[]> together = barriers.Count > 1 ? [rings] : rings.Chunk(1);
        sequencers = [.. together.Select(some => new BarrierSequencer(some, clock, cycle, control.KeepsCycle))];
        lights = new RingLights(structure, clock);
        turns = [.. rules.YieldingMovements.Select(yielding => new RunningTurn(yielding, rules))];
        Decide();
    }

    public override double NextDecision => CycleClock.Tidy(clock.Next);

    public override bool Decide()
    {
        clock.MoveOn();
        foreach (var phase in phases)
        {
            phase.ReadCalls(clock.Now, lights.Green);
        }

        // One change can allow another at the same moment.
        var hasChanged = SwitchLights();
        ChoosePhases();
        while (SwitchLights())
        {
            hasChanged = true;
            ChoosePhases();
        }

        var imminent = ImminentGroups();
        foreach (var turn in turns)
        {
            hasChanged |= turn.Update(lights, imminent, clock);
        }

        return hasChanged;
    }

    public override SignalState StateOf(int group) => lights.StateOf(group);

    public override bool IsProtected(int yielding) => turns[yielding].IsProtected;

    private static RunningRing RingOf(IEnumerable<RunningPhase> phases, List<int> barriers) =>
        new([.. barriers.Select(number => phases.Where(phase => phase.Plan.Group.Phase!.Barrier == number).ToArray())]);

    private void ChoosePhases()
    {
        var (called, chosen) = (GroupSet.Empty, ChosenPhases());
        foreach (var phase in phases)
        {
            called |= phase.IsCalled ? GroupSet.Of(phase.Plan.Place) : GroupSet.Empty;
        }

        foreach (var ring in rings)
        {
            if (ring.Green is { } green && !ring.IsChanging)
            {
                var isWaitedFor = called.Overlaps(green.Plan.Conflicting) || chosen.Overlaps(green.Plan.Apart);
                green.TimeGreen(clock.Now, isWaitedFor);
                if (green.IsResting || !green.Plan.Apart.IsEmpty)
                {
                    clock.Poll();
                }
            }
        }

        foreach (var sequencer in sequencers)
        {
            sequencer.Decide(chosen);
        }
    }

    private GroupSet ChosenPhases()
    {
        var chosen = GroupSet.Empty;
        foreach (var ring in rings)
        {
            chosen |= ring.Next is { } next && ring.NextAt <= clock.Now + CycleClock.Tolerance
                ? GroupSet.Of(next.Plan.Place)
                : GroupSet.Empty;
        }

        return chosen;
    }

    /// <summary>Carries out the changes that are due.</summary>
    /// <returns>Whether any light changed.</returns>
    private bool SwitchLights()
    {
        var before = lights.Green;
        foreach (var ring in rings)
        {
            if (ring.Green is { } green && clock.HasReached(ring.EndAt))
            {
                lights.End(green.Plan, ring.ClearedAt);
                ring.EndGreen(clock.Now);
            }
        }

        foreach (var sequencer in sequencers)
        {
            foreach (var ring in sequencer.Rings)
            {
                if (ring is { Green: null, Next: { } next } && clock.HasReached(ring.NextAt)
                    && !WaitsForOtherRing(ring) && lights.MayStart(next.Plan))
                {
                    lights.Start(next.Plan);
                    ring.StartGreen(clock.Now, sequencer.LapStart);
                }
            }
        }

        return lights.Update(rings) || lights.Green != before;
    }

    /// <summary>Of two phases that must stay apart, the one that has waited longer goes first.</summary>
    private bool WaitsForOtherRing(RunningRing ring)
    {
        var own = ring.Next!.Plan;
        foreach (var other in rings)
        {
            if (other.Next?.Plan is { } theirs && own.Apart.Contains(theirs.Place)
                && (other.NextAt, theirs.Green.Start).CompareTo((ring.NextAt, own.Green.Start)) < 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The groups of the chosen phases, and of those that a ring at red would start on a call.</summary>
    private GroupSet ImminentGroups()
    {
        var groups = GroupSet.Empty;
        foreach (var sequencer in sequencers)
        {
            foreach (var ring in sequencer.Rings)
            {
                groups |= ring.Next?.Plan.Driven ?? GroupSet.Empty;
                foreach (var phase in ring is { Green: null, Next: null } ? ring.Ahead(sequencer.Barrier) : [])
                {
                    groups |= phase.Plan.Driven;
                }
            }
        }

        return groups;
    }
}
