using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>Writes an actuated ring-barrier controller's logic as the rules of a SUMO programme.</summary>
/// <remarks>
/// SUMO's own NEMA controller has two rings and two barriers, and lacks overlaps, pedestrian times and gap reduction.
/// These rules are those by which the engine's simulations run the controller.
/// </remarks>
internal sealed class RingProgramme
{
    private readonly CustomProgramme programme;
    private readonly Controller controller;
    private readonly List<PhaseCallRules> calls;
    private readonly List<RingVariables> rings;
    private readonly List<BarrierRules> barriers;

    public RingProgramme(List<NumberedPhase> phases, Controller controller, double cycle, CustomProgramme programme)
    {
        (this.programme, this.controller) = (programme, controller);
        calls = phases.ConvertAll(phase => new PhaseCallRules(phase, programme, KeepsCycle));
        var first = (phases.Find(phase => phase.Settings.IsCoordinated) ?? phases[0]).Barrier;
        rings =
        [
            .. from each in calls
               group each by each.Phase.Ring into ring
               let starting = ring.FirstOrDefault(each => each.Phase.Barrier == first)
               select new RingVariables([.. ring], starting?.Phase.Number ?? 0, programme.Rules),
        ];

        // With one barrier there is nothing to cross, so each ring goes round on its own.
        var together = rings.Chunk(phases.Exists(phase => phase.Barrier > 1) ? rings.Count : 1);
        barriers = [.. together.Select(some => new BarrierRules([.. some], first, programme, cycle, KeepsCycle))];
    }

    private bool KeepsCycle => controller.Control == ControlType.ActuatedCoordinated;

    /// <summary>Why the rules cannot keep a controller's conflicts apart; null if they can.</summary>
    public static string? ObstacleTo(List<NumberedPhase> phases, Controller controller)
    {
        var pairs =
            from conflict in controller.Conflicts
            where !conflict.Permitted
            from ending in Behind(conflict.Ending)
            from starting in Behind(conflict.Starting)
            select (conflict, ending, starting);
        foreach (var (conflict, ending, starting) in pairs)
        {
            var groups = $"'{conflict.Ending}' and '{conflict.Starting}'";
            if (!ending.ConflictsWith(starting))
            {
                return $"its groups {groups} conflict, although its rings could run them together";
            }

            if (conflict.Intergreen > ending.Clearance + CycleClock.Tolerance)
            {
                return $"the intergreen between its groups {groups} is longer than the yellow and the all-red";
            }
        }

        return null;

        IEnumerable<NumberedPhase> Behind(string id) =>
            phases.Where(phase => phase.Drives(controller.Groups.First(group => group.Id == id)));
    }

    /// <summary>The detectors and the <c>tlLogic</c>.</summary>
    public List<XElement> Write(RingLightStates states)
    {
        calls.ForEach(phase => phase.Read(IsGreen));
        foreach (var barrier in barriers)
        {
            var timers = barrier.Rings.ConvertAll(ring => new RingTimerRules(ring, programme, KeepsCycle));
            timers.ForEach(ring => ring.EndClearance());
            barrier.FinishCrossing();
            var mayStart = !barrier.IsCrossing & !programme.Clock.IsStarting;
            timers.ForEach(ring => ring.StartGreen(mayStart, barrier.LapStart));
            timers.ForEach(ring => ring.TimeGreen(calls));
            barrier.Decide();
            timers.ForEach(ring => ring.EndGreen());
        }

        var changes = rings.SelectMany(
            ring => (Term[])[ring.LeastEnd, ring.MaxOut, ring.GreenEnd, ring.YellowEnd, ring.ClearedAt]);
        programme.Clock.Schedule(changes, rings.Select(ring => ring.ClearedAt), QuietUntil());
        return programme.Finish(states.NumberOf(rings, IsGreen), states.All());
    }

    /// <summary>An overlap also has green while one of its parents hands over to another.</summary>
    private Term IsGreen(string id)
    {
        var group = controller.Groups.First(each => each.Id == id);
        var isGreen = Term.Any(rings.Select(ring => IsParent(ring, ring.Green)));
        if (group.Phase is not null)
        {
            return isGreen;
        }

        var withinRing = Term.Any(rings.Select(ring => IsParent(ring, ring.Latest) & IsParent(ring, ring.Next)));
        var acrossBarrier = (barriers.Count == 1 ? barriers[0].IsCrossing : Term.False)
            & Term.Any(rings.Select(ring => IsParent(ring, ring.Latest)))
            & Term.Any(rings.Select(ring => IsParent(ring, ring.Next)));
        return isGreen | withinRing | acrossBarrier;

        Term IsParent(RingVariables ring, Term phase) => ring.Holds(phase, each => each.Drives(group));
    }

    /// <summary>While every ring has a green that runs in full, SUMO is spared the decisions.</summary>
    private Term QuietUntil()
    {
        var quietUntil = programme.Rules.Variable("quietUntil");
        var notice = barriers.Max(barrier => barrier.LongestNotice) + ProgrammeClock.ShortestWait;
        var hold = rings.Select(ring => ring.Holds(ring.Green, phase => phase.RunsInFull) & !ring.IsNewGreen);
        programme.Rules.Set(quietUntil, 0);
        programme.Rules.If(Term.All(hold), () =>
        {
            programme.Rules.Set(quietUntil, Term.Never);
            rings.ForEach(ring => programme.Rules.LowerTo(quietUntil, ring.MaxOut - notice));
        });
        return quietUntil;
    }
}
