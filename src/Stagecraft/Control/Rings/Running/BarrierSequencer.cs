namespace Stagecraft.Plans.Rings.Running;

/// <summary>Chooses the phases of rings that cross their barriers together, and when their greens end.</summary>
internal sealed class BarrierSequencer
{
    private readonly DecisionClock clock;
    private readonly double cycle;
    private readonly bool keepsCycle;

    /// <summary>Each barrier's planned time, on the common clock.</summary>
    private readonly Interval[] barriers;

    private readonly bool[] hasCoordinatedPhase;

    /// <summary>For each ring and barrier, the phase that runs without a call; the longest, if several can.</summary>
    private readonly RunningPhase?[][] dualEntries;

    /// <summary>Starts each ring with the phase whose split holds the clock's first moment.</summary>
    public BarrierSequencer(RunningRing[] rings, DecisionClock clock, double cycle, bool keepsCycle)
    {
        (Rings, this.clock, this.cycle, this.keepsCycle) = (rings, clock, cycle, keepsCycle);
        var byBarrier = rings[0].Phases.Select((_, place) => rings.SelectMany(ring => ring.Phases[place])).ToList();
        barriers = [.. byBarrier.Select(SpanOf)];
        hasCoordinatedPhase = [.. byBarrier.Select(phases => phases.Any(phase => phase.IsCoordinated))];
        dualEntries = [.. rings.Select(ring => Array.ConvertAll(ring.Phases, DualEntryOf))];

        var planned = barriers[0].Start + CycleClock.Wrap(clock.Next - barriers[0].Start, cycle);
        LapStart = CycleClock.Tidy(clock.Next - planned);
        Barrier = Array.FindLastIndex(barriers, barrier => barrier.Start <= planned + CycleClock.Tolerance);
        foreach (var ring in rings)
        {
            var first = Array.FindLast(
                ring.Phases[Barrier], phase => phase.Plan.Green.Start <= planned + CycleClock.Tolerance);
            ring.Choose(first, Barrier, clock.Next);
        }
    }

    public RunningRing[] Rings { get; }

    /// <summary>The place of the barrier that the rings are in, or are changing to.</summary>
    public int Barrier { get; private set; }

    /// <summary>Seconds from the planned cycle to the one that is running.</summary>
    public double LapStart { get; private set; }

    /// <summary>Commits each ring that can to its next change.</summary>
    /// <param name="chosen">The phases that wait to start, in any ring of the controller.</param>
    public void Decide(GroupSet chosen)
    {
        var areAllAtBarrier = true;
        foreach (var ring in Rings)
        {
            areAllAtBarrier &= !ring.IsChanging && !MoveWithinBarrier(ring, chosen);
        }

        if (areAllAtBarrier)
        {
            CrossBarrier();
        }
    }

    private static Interval SpanOf(IEnumerable<RunningPhase> phases)
    {
        var start = phases.Min(phase => phase.Plan.Green.Start);
        return new Interval(start, phases.Max(phase => phase.Plan.Green.End + phase.Plan.Clearance) - start);
    }

    private static RunningPhase? DualEntryOf(RunningPhase[] phases) =>
        phases.Where(phase => phase.HasDualEntry).MaxBy(phase => phase.Plan.Green.Length);

    private static RunningPhase? FirstCalled(ReadOnlySpan<RunningPhase> phases, double lapStart, double clearance)
    {
        foreach (var phase in phases)
        {
            if (phase.IsCalledIn(lapStart, clearance))
            {
                return phase;
            }
        }

        return null;
    }

    /// <returns>Whether the ring has a change to make before the barrier, now or later.</returns>
    private bool MoveWithinBarrier(RunningRing ring, GroupSet chosen)
    {
        var ahead = ring.Ahead(Barrier);
        var next = FirstCalled(ahead, LapStart, ring.Clearance);
        var mustEnd = next is not null || ring.Green?.Plan.Apart.Overlaps(chosen) == true;
        if (!mustEnd && ahead.IsEmpty)
        {
            return false;
        }

        if (ring.Green is { } green && !clock.HasReached(green.ReadyAt(clock.Now, notice: 0)))
        {
            return mustEnd;
        }

        if (!mustEnd)
        {
            clock.Poll();
            return false;
        }

        ring.End(clock.Now, clock.Now + ring.Clearance);
        if (next is not null)
        {
            Choose(ring, next, Barrier);
        }

        return true;
    }

    /// <summary>Goes to the next barrier with a call. If that is this one again, only some rings may back up.</summary>
    private void CrossBarrier()
    {
        var clearance = 0.0;
        foreach (var ring in Rings)
        {
            clearance = Math.Max(clearance, ring.Clearance);
        }

        if (!HaveYielded(clearance))
        {
            return;
        }

        if (NextCalledBarrier(clearance) is not { } target)
        {
            clock.Poll();
        }
        else if (TimeOfCrossing(target) is { } crossing)
        {
            Enter(target, crossing);
        }
    }

    private bool HaveYielded(double clearance)
    {
        foreach (var ring in Rings)
        {
            if (ring.Green is { IsCoordinated: true } && !IsReady(ring, clearance))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsReady(RunningRing ring, double clearance) =>
        clock.HasReached(ring.Green!.ReadyAt(clock.Now, notice: AreInLastPhases() ? clearance - ring.Clearance : 0));

    /// <summary>
    /// Whether every green is its ring's last. As in the timing, their splits then end together, so one with a short
    /// clearance runs on after the others' yellows start. Otherwise the yellows start together.
    /// </summary>
    private bool AreInLastPhases()
    {
        foreach (var ring in Rings)
        {
            if (ring.Green is not null && !ring.Ahead(Barrier).IsEmpty)
            {
                return false;
            }
        }

        return true;
    }

    private Target? NextCalledBarrier(double clearance)
    {
        for (var step = 1; step <= barriers.Length; step++)
        {
            var (laps, barrier) = Math.DivRem(Barrier + step, barriers.Length);
            var target = new Target(barrier, LapStart + laps * cycle, clearance);
            foreach (var ring in Rings)
            {
                var phases = barrier == Barrier ? ring.Behind(barrier) : ring.Phases[barrier];
                if (FirstCalled(phases, target.LapStart, clearance) is not null)
                {
                    return target;
                }
            }
        }

        // With no call at all, the greens go on into the next cycle.
        var isCycleOver = keepsCycle && clock.HasReached(barriers[Barrier].Start + LapStart + cycle);
        return isCycleOver ? new Target(Barrier, LapStart + cycle, clearance) : null;
    }

    /// <summary>When all rings will have cleared; null unless every green that must end is ready at once.</summary>
    private double? TimeOfCrossing(Target target)
    {
        var crossing = clock.Now;
        foreach (var ring in Rings)
        {
            crossing = Math.Max(crossing, ring.ClearedAt);
            if (ring.Green is { } green && !KeepsGreen(ring, target))
            {
                if (!IsReady(ring, target.Clearance))
                {
                    return null;
                }

                crossing = Math.Max(crossing, green.EndAt(clock.Now) + ring.Clearance);
            }
        }

        return crossing;
    }

    private bool KeepsGreen(RunningRing ring, Target target) => target.Barrier == Barrier && ring.Green is not null
        && FirstCalled(ring.Behind(Barrier), target.LapStart, target.Clearance) is null;

    private void Enter(Target target, double crossing)
    {
        // After long walks the coordinated phases may have lost their whole time. They then hold for a cycle more.
        LapStart = target.LapStart;
        while (hasCoordinatedPhase[target.Barrier] && crossing > barriers[target.Barrier].End + LapStart)
        {
            LapStart += cycle;
        }

        var splitsEndTogether = AreInLastPhases();
        for (var place = 0; place < Rings.Length; place++)
        {
            var ring = Rings[place];
            if (KeepsGreen(ring, target))
            {
                ring.Green!.ContinueGreen(clock.Now, LapStart);
                clock.Poll();
                continue;
            }

            ring.End(splitsEndTogether ? crossing - ring.Clearance : clock.Now, crossing);
            var called = FirstCalled(ring.Phases[target.Barrier], target.LapStart, target.Clearance);
            Choose(ring, called ?? dualEntries[place][target.Barrier], target.Barrier);
        }

        Barrier = target.Barrier;
    }

    /// <summary>Under coordination, a phase that must follow one of another ring leaves that one its time.</summary>
    private void Choose(RunningRing ring, RunningPhase? next, int barrier)
    {
        var waits = keepsCycle && next is { Plan.FollowsOtherRing: true };
        var notBefore = waits ? next!.Plan.Green.Start + LapStart : clock.Now;
        ring.Choose(next, barrier, Math.Max(clock.Now, notBefore));
    }

    /// <summary>Where the rings go next.</summary>
    /// <param name="Barrier">The barrier's place.</param>
    /// <param name="LapStart">Seconds from the planned cycle to the one in which they run it.</param>
    /// <param name="Clearance">Seconds: the longest yellow and all-red of the present greens.</param>
    private readonly record struct Target(int Barrier, double LapStart, double Clearance);
}
