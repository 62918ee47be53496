using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>The rules that time one ring's greens, yellows and all-reds.</summary>
internal sealed class RingTimerRules(RingVariables ring, CustomProgramme programme, bool keepsCycle)
{
    private readonly SwitchingRules rules = programme.Rules;
    private readonly ProgrammeClock clock = programme.Clock;

    public void EndClearance()
    {
        var (yellowIsOver, redIsOver) = (clock.HasReached(ring.YellowEnd), clock.HasReached(ring.ClearedAt));
        rules.Set(ring.Light, (int)PhaseLight.AllRed, when: ring.Shows(PhaseLight.Yellow) & yellowIsOver);
        rules.Set(ring.Light, (int)PhaseLight.Cleared, when: ring.Shows(PhaseLight.AllRed) & redIsOver);
    }

    /// <param name="mayStart">Whether the ring need wait for no other.</param>
    /// <param name="lapStart">Seconds from the planned cycle to the one that is running.</param>
    public void StartGreen(Term mayStart, Term lapStart)
    {
        rules.If(ring.Shows(PhaseLight.Cleared) & ring.Next & mayStart, () =>
        {
            rules.Set(ring.Latest, ring.Next);
            rules.Set(ring.Green, ring.Next);
            rules.Set(ring.Next, 0);
            rules.Set(ring.Light, (int)PhaseLight.Green);
            rules.Set(ring.Clearance, ring.OfGreen(phase => phase.Clearance));
            rules.Set(ring.LeastEnd, clock.Now + ring.OfGreen(phase => phase.Settings.MinGreen));
            rules.Set(ring.TimedFrom, Term.Never);
            rules.Set(ring.IsNewGreen, Term.True);
        });
        rules.If(ring.IsNewGreen, () =>
        {
            rules.Set(ring.IsNewGreen, Term.False);
            ring.Calls.ForEach(calls => StartWalk(calls, lapStart));
            if (keepsCycle)
            {
                SetForceOff(lapStart);
            }
        });
    }

    /// <summary>Works out when the green can end.</summary>
    /// <param name="all">The phases of every ring.</param>
    public void TimeGreen(List<PhaseCallRules> all)
    {
        if (!keepsCycle)
        {
            TimeMaximum(all);
        }

        rules.Set(ring.ReadyAt, Term.Choose(ring.Green > 0, ring.MaxOut, clock.Now));
        foreach (var phase in ring.Phases.Where(phase => !phase.RunsInFull))
        {
            var isTimed = ring.Green.Is(phase.Number) & ring.LeastEnd < clock.Now + LongestClearance(all);
            var isExtended = IsExtended(phase, isTimed);
            rules.Set(ring.ReadyAt, Term.Choose(isExtended, ring.MaxOut, clock.Now), when: isTimed);
        }

        rules.RaiseTo(ring.ReadyAt, clock.Now);
        rules.RaiseTo(ring.ReadyAt, ring.LeastEnd);
    }

    public void EndGreen() => rules.If(clock.IsNearest(ring.GreenEnd) & clock.HasReached(ring.LeastEnd), () =>
    {
        rules.Set(ring.YellowEnd, clock.Now + ring.OfGreen(phase => phase.Yellow));
        rules.Set(ring.ClearedAt, clock.Now + ring.Clearance);
        rules.Set(ring.Light, (int)PhaseLight.Yellow);
        rules.Set(ring.Green, 0);
        rules.Set(ring.Clearance, 0);
        rules.Set(ring.GreenEnd, Term.Never);
        rules.Set(ring.MaxOut, Term.Never);
    });

    private static double LongestClearance(List<PhaseCallRules> all) => all.Max(calls => calls.Phase.Clearance);

    private void StartWalk(PhaseCallRules calls, Term lapStart)
    {
        var isRecalled = calls.Phase.Group.Actuation?.Recall is Recall.Pedestrian or Recall.RestInWalk;
        var isWanted = isRecalled ? Term.True : calls.IsWalkCalled & calls.HasTimeForWalk(lapStart);
        calls.StartWalk(ring.Green.Is(calls.Phase.Number) & isWanted, ring.LeastEnd);
    }

    private void SetForceOff(Term lapStart)
    {
        rules.Set(ring.TimedFrom, clock.Now);
        rules.Set(ring.MaxOut, lapStart + ring.OfGreen(phase => phase.Green.End));
        var longest = ring.OfGreen(phase => phase.Settings.Actuation.FixedForceOff ? Term.Never : phase.Green.Length);
        rules.LowerTo(ring.MaxOut, clock.Now + longest);
    }

    /// <summary>Without coordination, the maximum counts from a conflicting call, and until then walks recur.</summary>
    private void TimeMaximum(List<PhaseCallRules> all)
    {
        foreach (var calls in ring.Calls)
        {
            var phase = calls.Phase;
            var isWaitedFor = Term.Any(from other in all where other.Phase.ConflictsWith(phase) select other.IsCalled);
            var rests = isWaitedFor == Term.True ? Term.False : ring.Green.Is(phase.Number) & !isWaitedFor;
            calls.StartWalk(rests & calls.IsWalkCalled, ring.LeastEnd);
            if (phase.Group.Actuation?.Recall == Recall.RestInWalk)
            {
                var cleared = clock.Now + (ProgrammeClock.ShortestWait + phase.Group.Phase!.DontWalk);
                rules.Set(ring.LeastEnd, cleared, when: rests & ring.LeastEnd < cleared);
            }

            rules.Set(ring.TimedFrom, clock.Now, when: ring.Green.Is(phase.Number) & ring.TimedFrom.Is(Term.Never));
            rules.Set(ring.TimedFrom, Term.Never, when: phase.RunsInFull ? Term.False : rests);
        }

        rules.Set(ring.MaxOut, ring.TimedFrom + ring.OfGreen(phase => phase.Green.Length), when: ring.Green > 0);
    }

    /// <param name="phase">One that detectors extend.</param>
    /// <param name="isTimed">Whether the answer is needed.</param>
    private Term IsExtended(NumberedPhase phase, Term isTimed)
    {
        var (zones, passage) = (phase.Settings.Detectors.Zones, phase.Settings.Actuation.Passage);
        if (phase.Settings.Actuation.GapReduction is not var (before, over, minGap))
        {
            return programme.Loops.Extend(zones, passage);
        }

        var gap = rules.Variable($"gap{phase.Number}");
        rules.If(isTimed, () =>
        {
            var fallPerSecond = (passage - minGap) / Math.Max(over, ProgrammeClock.HalfWait);
            rules.Set(gap, passage - (clock.Now - ring.TimedFrom - before) * fallPerSecond);
            rules.LowerTo(gap, passage);
            rules.RaiseTo(gap, Math.Max(minGap, ProgrammeClock.HalfWait));
        });
        return programme.Loops.WereOn(zones, gap - ProgrammeClock.HalfWait);
    }
}
