using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Safety;

/// <summary>What actuated rings can do with a timing: which phase may follow which, and when.</summary>
internal sealed class RingCourses
{
    private readonly Controller controller;
    private readonly List<int> barriers;

    /// <summary>Each phase's green. It starts some seconds after a phase of the barrier before.</summary>
    private readonly Dictionary<string, CycleSpan> greens;

    private RingCourses(Controller controller, List<SignalGroup> phases, ControllerTiming timing)
    {
        this.controller = controller;
        barriers = [.. phases.Select(BarrierOf).Distinct().Order()];
        greens = phases.ToDictionary(phase => phase.Id, GreenOf);
        Phases = [.. phases.OrderBy(BarrierOf).ThenBy(phase => greens[phase.Id].Start)];

        CycleSpan GreenOf(SignalGroup phase)
        {
            var previous = barriers[(barriers.IndexOf(BarrierOf(phase)) + barriers.Count - 1) % barriers.Count];
            var origin = timing.GreensOf(phases.First(other => BarrierOf(other) == previous).Id)[0].Start;
            var window = timing.GreensOf(phase.Id)[0];
            return new CycleSpan((window.Start - origin).Within(timing.Cycle), window.Length);
        }
    }

    /// <summary>In the order in which they run.</summary>
    public List<SignalGroup> Phases { get; }

    /// <summary>Whether its rings never have to wait for each other.</summary>
    public bool HasOneBarrier => barriers.Count == 1;

    /// <summary>Seconds by which walks and minimum greens that do not fit their greens can delay a phase.</summary>
    public double Overrun => Phases.Sum(OverrunOf);

    private bool HasMainStreet => controller.Control != ControlType.ActuatedUncoordinated;

    /// <summary>Null if every green runs in full, or if some phase lacks its one green.</summary>
    public static RingCourses? Of(Controller controller, ControllerTiming? timing)
    {
        var phases = controller.Groups.Where(group => group.Phase is not null).ToList();
        var isActuated = controller.Control != ControlType.Pretimed
            && phases.Exists(each => each.Actuation is not null);
        return isActuated && timing is not null && phases.TrueForAll(phase => timing.GreensOf(phase.Id).Count == 1)
            ? new RingCourses(controller, phases, timing)
            : null;
    }

    public static int BarrierOf(SignalGroup phase) => phase.Phase!.Barrier;

    public static double ClearanceOf(SignalGroup phase) => phase.Yellow + phase.Phase!.AllRed;

    /// <summary>Seconds of green that a phase gets without traffic, if it runs at all.</summary>
    public static double MinGreenOf(SignalGroup phase) =>
        phase is { Pedestrian: false, ControllerMinGreen: > 0 and var keyed } ? keyed : phase.MinGreen;

    public static bool AreSideBySide(SignalGroup one, SignalGroup other) =>
        BarrierOf(one) == BarrierOf(other) && one.Phase!.Ring != other.Phase!.Ring;

    /// <summary>The phases that give any of some groups green.</summary>
    public List<SignalGroup> PhasesOf(IEnumerable<SignalGroup> groups) =>
        Phases.FindAll(phase => groups.Any(group => group.Id == phase.Id || group.Parents.Contains(phase.Id)));

    /// <summary>The phases that go before one in its ring and barrier.</summary>
    public List<SignalGroup> Before(SignalGroup phase) => [.. RingOf(phase).TakeWhile(other => other.Id != phase.Id)];

    /// <summary>The phases that come after one in its ring and barrier.</summary>
    public List<SignalGroup> After(SignalGroup phase) =>
        [.. RingOf(phase).SkipWhile(other => other.Id != phase.Id).Skip(1)];

    public bool AlwaysRuns(SignalGroup phase) => phase.Actuation?.Recall != Recall.None || IsMain(phase);

    public bool RunsToMaximum(SignalGroup phase) =>
        phase.Actuation is null or { Recall: Recall.Maximum } || IsMain(phase);

    /// <summary>Whether a phase can be its ring's last before the barrier.</summary>
    public bool CanBeLast(SignalGroup phase) => !After(phase).Exists(AlwaysRuns);

    /// <summary>Whether the controller can start a phase's barrier again, without running any other.</summary>
    public bool CanRepeatBarrierOf(SignalGroup phase) => CanSkipBarriers(BarrierOf(phase), BarrierOf(phase));

    /// <summary>Whether every barrier on the way from one to another can be skipped.</summary>
    public bool CanSkipBarriers(int from, int to) => BarriersBetween(from, to).All(CanBeSkipped);

    public IEnumerable<int> BarriersBetween(int from, int to) => barriers.Concat(barriers)
        .Skip(barriers.IndexOf(from) + 1).TakeWhile(barrier => barrier != to);

    /// <summary>Whether a phase can keep its green for ever.</summary>
    public bool CanRest(SignalGroup phase) =>
        CanRepeatBarrierOf(phase) && CanBeLast(phase) && !Before(phase).Exists(AlwaysRuns);

    /// <summary>The later phases of its barrier to which a phase can hand over.</summary>
    public IEnumerable<SignalGroup> NextInBarrier(SignalGroup phase) => Reachable(After(phase));

    /// <summary>The earlier phases of its barrier to which a phase can hand over.</summary>
    public IEnumerable<SignalGroup> BackUps(SignalGroup phase) =>
        CanRepeatBarrierOf(phase) && CanBeLast(phase) ? Reachable(Before(phase)) : [];

    /// <summary>Whether a phase never hands over before the end of its green in the timing.</summary>
    public bool EndsOnTime(SignalGroup phase) =>
        controller.Control == ControlType.ActuatedCoordinated
            ? IsMain(phase) || phase.Actuation is { Recall: Recall.Maximum, FixedForceOff: true }
            : !CanRepeatBarrierOf(phase) && Before(phase).Append(phase).All(RunsToMaximum);

    /// <summary>Seconds by which one phase's green can outlast that of another beside it, which hands over.</summary>
    public double LongestAfter(SignalGroup staying, SignalGroup ending)
    {
        var last = RingOf(staying).Last();
        var latest = CanRest(staying) ? double.PositiveInfinity
            : CanBeLast(staying) ? PlannedEnd(last) + ClearanceOf(last) - ClearanceOf(staying)
            : PlannedEnd(staying);
        var earliest = EndsOnTime(ending) ? PlannedEnd(ending) : greens[RingOf(ending).First().Id].Start;
        return Math.Max(0, latest - earliest) + Overrun;
    }

    /// <summary>Seconds, on a clock that the phases of one barrier share.</summary>
    public double PlannedEnd(SignalGroup phase) => greens[phase.Id].End;

    /// <summary>Of the phases outside one's barrier, the one with the longest green.</summary>
    public SignalGroup LongestOutsideBarrierOf(SignalGroup phase) =>
        Phases.Where(other => BarrierOf(other) != BarrierOf(phase)).MaxBy(other => greens[other.Id].Length)!;

    private IEnumerable<SignalGroup> RingOf(SignalGroup phase) =>
        Phases.Where(other => BarrierOf(other) == BarrierOf(phase) && other.Phase!.Ring == phase.Phase!.Ring);

    private IEnumerable<SignalGroup> Reachable(List<SignalGroup> inOrder) =>
        inOrder.Take(inOrder.TakeWhile(phase => !AlwaysRuns(phase)).Count() + 1);

    /// <summary>Whether it is a coordinated phase, or one of a semi-actuated controller's main street.</summary>
    private bool IsMain(SignalGroup phase) => HasMainStreet && controller.Reference?.Phases.Contains(phase.Id) == true;

    /// <summary>With no reference, the main street is somewhere in the first barrier.</summary>
    private bool CanBeSkipped(int barrier) =>
        !Phases.Exists(phase => BarrierOf(phase) == barrier && AlwaysRuns(phase))
        && !(HasMainStreet && controller.Reference is null && barrier == barriers[0]);

    private double OverrunOf(SignalGroup phase) => Math.Max(
        0, Math.Max(MinGreenOf(phase), phase.Phase!.Walk + phase.Phase.DontWalk) - greens[phase.Id].Length);
}
