using Stagecraft.Formats.Sumo.Export.Actuated.Rules;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>The rules that choose the phases of rings that cross their barriers together.</summary>
internal sealed class BarrierRules
{
    private readonly SwitchingRules rules;
    private readonly ProgrammeClock clock;
    private readonly double cycle;
    private readonly bool keepsCycle;
    private readonly List<NumberedPhase> phases;

    /// <summary>The barrier that the rings are in or are changing to, and while they decide the next.</summary>
    private readonly Term barrier, target;

    /// <summary>While they decide: the greens' longest clearance, and the cycle in which the target runs.</summary>
    private readonly Term clearance, targetLapStart;

    /// <summary>While they decide: when all that change will have cleared.</summary>
    private readonly Term crossing;

    /// <param name="rings">The rings.</param>
    /// <param name="first">The barrier in which they start.</param>
    /// <param name="programme">What the rules are added to.</param>
    /// <param name="cycle">Seconds.</param>
    /// <param name="keepsCycle">Whether the controller is coordinated.</param>
    public BarrierRules(List<RingVariables> rings, int first, CustomProgramme programme, double cycle, bool keepsCycle)
    {
        (Rings, rules, clock) = (rings, programme.Rules, programme.Clock);
        (this.cycle, this.keepsCycle) = (cycle, keepsCycle);
        phases = [.. rings.SelectMany(ring => ring.Phases)];
        (barrier, target) = (Variable("barrier", first), Variable("target"));
        (clearance, crossing) = (Variable("clearance"), Variable("crossing"));
        targetLapStart = Variable("targetLapStart");
        (LapStart, IsCrossing) = (Variable("lapStart"), Variable("isCrossing"));

        // The first coordinated green is that of the cycle in which it next ends.
        var end = phases.Where(phase => phase.Barrier == first).Min(phase => phase.Green.End);
        rules.Set(LapStart, clock.Now - end - (clock.Now - end).Within(cycle) + cycle, when: clock.IsStarting);

        Term Variable(string name, double initial = 0) => rules.Variable($"from{phases[0].Ring}.{name}", initial);
    }

    public List<RingVariables> Rings { get; }

    /// <summary>Seconds from the planned cycle to the one that is running.</summary>
    public Term LapStart { get; }

    /// <summary>Whether some ring has yet to clear the last barrier.</summary>
    public Term IsCrossing { get; }

    /// <summary>Seconds by which a ring may have to start its yellow before another reaches its force-off.</summary>
    public double LongestNotice => phases.Max(phase => phase.Clearance) - phases.Min(phase => phase.Clearance);

    public void FinishCrossing()
    {
        var haveCleared = Rings.Select(ring => ring.Shows(PhaseLight.Cleared) | ring.Green & ring.IsSteady);
        rules.If(IsCrossing & Term.All(haveCleared), () =>
        {
            rules.Set(IsCrossing, Term.False);
            Rings.ForEach(ring => rules.Set(ring.Latest, ring.Green));
        });
    }

    /// <summary>Commits each ring that can to its next change.</summary>
    public void Decide()
    {
        var mayChange = Rings.Select(ring => clock.IsNearest(ring.ReadyAt - LongestNotice) & ring.IsSteady);
        rules.If(!IsCrossing & !clock.IsStarting & Term.Any(mayChange), () =>
        {
            Rings.ForEach(MoveWithinBarrier);
            rules.Set(clearance, 0);
            Rings.ForEach(ring => rules.RaiseTo(clearance, ring.Clearance));
            var haveYielded = Rings.Select(
                ring => IsReady(ring) | !ring.Holds(ring.Green, phase => phase.Settings.IsCoordinated));
            var areAtBarrier = Rings.Select(ring => ring.IsSteady & !ring.Wanted);
            var canCross = Term.All(areAtBarrier) & Term.All(haveYielded) & Term.Any(Rings.Select(IsReady));
            rules.If(canCross, CrossBarrier);
        });
    }

    /// <summary>
    /// Whether a ring is in its last phase. That one's split ends with the barrier, so with a short clearance it runs
    /// on after the others' yellows start.
    /// </summary>
    private static Term FillsBarrier(RingVariables ring) =>
        ring.Holds(ring.Green, phase => phase == ring.Phases.Last(other => other.Barrier == phase.Barrier));

    private Term IsReady(RingVariables ring) =>
        clock.IsNearest(ring.ReadyAt - FillsBarrier(ring) * (clearance - ring.Clearance));

    /// <summary>Sets the phase that a ring wants to the first that meets a condition; to none if none does.</summary>
    private void WantFirst(RingVariables ring, Func<PhaseCallRules, Term> condition)
    {
        rules.Set(ring.Wanted, 0);
        foreach (var calls in Enumerable.Reverse(ring.Calls))
        {
            rules.Set(ring.Wanted, calls.Phase.Number, when: condition(calls));
        }
    }

    private void MoveWithinBarrier(RingVariables ring)
    {
        WantFirst(ring, calls => barrier.Is(calls.Phase.Barrier) & ring.Latest < calls.Phase.Number
            & calls.IsCalledIn(LapStart, ring.Clearance));
        rules.If(ring.Wanted & ring.IsSteady & clock.IsNearest(ring.ReadyAt), () => Commit(ring, clock.Now));
    }

    /// <summary>Goes to the next barrier with a call. If that is this one again, only some rings may back up.</summary>
    private void CrossBarrier()
    {
        FindTarget();
        rules.If(target, () =>
        {
            rules.Set(targetLapStart, LapStart + (target <= barrier) * cycle);
            foreach (var ring in Rings)
            {
                WantFirst(ring, calls => target.Is(calls.Phase.Barrier) & calls.IsCalledIn(targetLapStart, clearance));
            }

            rules.If(Term.All(Rings.Select(ring => KeepsGreen(ring) | IsReady(ring))), EnterTarget);
        });
    }

    /// <summary>Each choice overrides those before it, so the nearest barrier ahead comes last.</summary>
    private void FindTarget()
    {
        var barriers = phases.GroupBy(phase => phase.Barrier).OrderByDescending(each => each.Key).ToList();

        // With no call at all, coordinated greens go on into the next cycle.
        var start = Term.Sum(barriers.Select(each => barrier.Is(each.Key) * each.Min(phase => phase.Green.Start)));
        rules.Set(target, keepsCycle ? barrier * clock.HasReached(start + LapStart + cycle) : 0);
        foreach (var number in barriers.Select(each => each.Key))
        {
            var calls = CallsIn(number).Select(each => each.Calls.IsCalledIn(LapStart + cycle, clearance)
                & (barrier > number | each.Ring.Latest > each.Calls.Phase.Number));
            rules.Set(target, number, when: barrier >= number & Term.Any(calls));
        }

        foreach (var number in barriers.Select(each => each.Key).Where(number => number > 1))
        {
            var calls = CallsIn(number).Select(each => each.Calls.IsCalledIn(LapStart, clearance));
            rules.Set(target, number, when: barrier < number & Term.Any(calls));
        }
    }

    private IEnumerable<(RingVariables Ring, PhaseCallRules Calls)> CallsIn(int number) =>
        from ring in Rings
        from calls in ring.Calls
        where calls.Phase.Barrier == number
        select (ring, calls);

    private Term KeepsGreen(RingVariables ring) =>
        target.Is(barrier) & ring.Green & (!ring.Wanted | ring.Wanted >= ring.Green);

    private void EnterTarget()
    {
        rules.Set(crossing, clock.Now);
        foreach (var ring in Rings)
        {
            rules.Set(ring.IsNewGreen, KeepsGreen(ring));
            rules.RaiseTo(crossing, !ring.IsNewGreen * (ring.ReadyAt + ring.Clearance));
        }

        // After long walks the coordinated phases may have lost their whole time. They then hold for a cycle more.
        rules.Set(LapStart, targetLapStart);
        foreach (var main in phases.GroupBy(phase => phase.Barrier).Where(HasCoordinatedPhase))
        {
            var end = main.Max(phase => phase.Green.End + phase.Clearance);
            rules.Set(LapStart, LapStart + cycle, when: target.Is(main.Key) & crossing > LapStart + end);
        }

        foreach (var ring in Rings)
        {
            rules.If(!ring.IsNewGreen, () =>
            {
                rules.Set(ring.Wanted, DualEntryOf(ring), when: !ring.Wanted);
                Commit(ring, Term.Choose(FillsBarrier(ring), crossing - ring.Clearance, clock.Now));
            });
        }

        rules.Set(barrier, target);
        rules.Set(IsCrossing, Term.True);

        static bool HasCoordinatedPhase(IEnumerable<NumberedPhase> some) =>
            some.Any(phase => phase.Settings.IsCoordinated);
    }

    /// <summary>The phase of the target that runs without a call; the longest, if several can.</summary>
    private Term DualEntryOf(RingVariables ring) => Term.Sum(
        from phase in ring.Phases
        where phase.Settings.Actuation.DualEntry
        group phase by phase.Barrier into entering
        select target.Is(entering.Key) * entering.MaxBy(phase => phase.Green.Length)!.Number);

    private void Commit(RingVariables ring, Term greenEnd)
    {
        rules.Set(ring.Next, ring.Wanted);
        rules.Set(ring.GreenEnd, greenEnd, when: ring.Green > 0);
    }
}
