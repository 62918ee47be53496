using Stagecraft.Networks;

namespace Stagecraft.Plans.Rings;

/// <summary>A ring-barrier controller: how its phases' greens make a timing, and how to find them in one.</summary>
/// <remarks>
/// Greens are listed by the group's place in the controller, with nothing at an overlap's. They lie on the common
/// clock, all within the one cycle that starts with the first barrier.
/// </remarks>
internal sealed class RingStructure
{
    private readonly int[][] parents;
    private readonly int[] referencePhases;

    public RingStructure(SignalRules rules)
    {
        Rules = rules;
        Phases = [.. rules.AllGroups.Members.Where(group => rules.Groups[group].Phase is not null)];
        Barriers =
        [
            .. from phase in Phases
               group phase by PhaseOf(phase).Barrier into barrier
               orderby barrier.Key
               select barrier.GroupBy(phase => PhaseOf(phase).Ring).Select(ring => ring.ToArray()).ToArray(),
        ];
        parents = [.. rules.Groups.Select(group => group.Parents.Select(rules.PlaceOf).ToArray())];
        referencePhases = [.. rules.Controller.Reference?.Phases.Select(rules.PlaceOf) ?? []];
    }

    public SignalRules Rules { get; }

    /// <summary>The places of the groups that are phases.</summary>
    public int[] Phases { get; }

    /// <summary>For each barrier and each ring in it, its phases as the controller lists them.</summary>
    public int[][][] Barriers { get; }

    public RingPhase PhaseOf(int group) => Rules.Groups[group].Phase!;

    /// <summary>An overlap's parents, or a phase itself.</summary>
    public int[] PhasesBehind(int group) => parents[group].Length > 0 ? parents[group] : [group];

    /// <summary>A phase and its overlaps.</summary>
    public GroupSet DrivenBy(int phase) =>
        GroupSet.Of(Rules.AllGroups.Members.Where(group => PhasesBehind(group).Contains(phase)));

    /// <summary>
    /// Whether a ring's phases in a barrier are a turn and a through phase, which it may lead or lag.
    /// </summary>
    public bool IsTurnAndThrough(int[] ring) =>
        ring.Length == 2 && ring.Any(Rules.TurnGroups.Contains) && ring.Any(Rules.ThroughGroups.Contains);

    /// <summary>The barriers, with each ring's phases in the order in which these greens run.</summary>
    public int[][][] OrderOf(Interval[] greens) => Array.ConvertAll(
        Barriers, barrier => Array.ConvertAll(barrier, ring => ring.OrderBy(phase => greens[phase].Start).ToArray()));

    /// <summary>The phases' greens in a timing; null unless each has exactly one.</summary>
    public Interval[]? GreensIn(ControllerTiming timing)
    {
        var greens = new Interval[Rules.Groups.Count];
        foreach (var phase in Phases)
        {
            if (timing.GreensOf(Rules.Groups[phase].Id) is not [var green])
            {
                return null;
            }

            greens[phase] = new Interval(green.Start, green.Length);
        }

        return InOneCycle(greens, timing.Cycle, timing.Offset);
    }

    /// <summary>The phases' greens, moved by whole cycles into the one that starts with the first barrier.</summary>
    public Interval[] InOneCycle(Interval[] greens, double cycle, double offset)
    {
        var origin = OriginOf(greens, cycle);
        return Array.ConvertAll(
            greens, green => green with { Start = offset + origin + CycleClock.Wrap(green.Start - origin, cycle) });
    }

    /// <summary>The timing of these greens. Its cycle starts at the controller's reference.</summary>
    public ControllerTiming TimingOf(Interval[] greens, double cycle)
    {
        var reference = ReferenceIn(greens);
        var groups = Rules.Groups.Select((group, place) =>
            new GroupTiming(group.Id, [.. WindowsOf(place, greens, cycle).Select(Local).OrderBy(each => each.Start)]));
        var timing = new ControllerTiming(Rules.Controller.Id, cycle, CycleClock.Wrap(reference, cycle), [.. groups]);
        return TurnProtection.AddTo(timing, Rules);

        GreenWindow Local(GreenWindow window) => window with
        {
            Start = window.Length < cycle ? CycleClock.Wrap(window.Start - reference, cycle) : 0,
            Length = CycleClock.Tidy(window.Length),
        };
    }

    /// <summary>The moment whose time the offset gives.</summary>
    public double ReferenceIn(Interval[] greens)
    {
        var point = Rules.Controller.Reference?.Point;
        var times = point is null ? Barriers[0][0].Select(TimeOf) : referencePhases.Select(TimeOf);
        return point == ReferencePoint.LastGreen ? times.Max() : times.Min();

        double TimeOf(int phase) => point switch
        {
            ReferencePoint.DontWalk => greens[phase].End - PhaseOf(phase).DontWalk,
            ReferencePoint.Yellow => greens[phase].End,
            ReferencePoint.End => SplitOf(phase, greens).End,
            _ => greens[phase].Start,
        };
    }

    /// <summary>A phase's green with the yellow and the all-red after it.</summary>
    public Interval SplitOf(int phase, Interval[] greens) =>
        greens[phase] with { Length = greens[phase].Length + Rules.Groups[phase].Clearance };

    /// <summary>A group's windows on the common clock. An overlap's run on from one parent into the next.</summary>
    public IEnumerable<GreenWindow> WindowsOf(int group, Interval[] greens, double cycle)
    {
        var phases = PhasesBehind(group);
        var splits = Array.ConvertAll(phases, phase => SplitOf(phase, greens));
        foreach (var run in phases.Length == 1 ? [.. splits] : Interval.Combine(splits, [], cycle))
        {
            if (phases.Length > 1 && run.Fills(cycle))
            {
                yield return new GreenWindow(0, cycle, 0, 0);
                continue;
            }

            var (length, last) = phases.Where(phase => run.Holds(greens[phase].Start, cycle))
                .Max(phase => (CycleClock.Wrap(greens[phase].Start - run.Start, cycle) + greens[phase].Length, phase));
            yield return new GreenWindow(run.Start, length, Rules.Groups[last].Yellow, 0);
        }
    }

    /// <summary>
    /// When the first barrier starts. With several, that is after the last has ended. With one, it is when all its
    /// rings start a phase together.
    /// </summary>
    private double OriginOf(Interval[] greens, double cycle)
    {
        var starts = Barriers[0].SelectMany(ring => ring).Select(phase => greens[phase].Start);
        return Barriers.Length > 1
            ? starts.MinBy(start => CycleClock.Wrap(start - greens[Barriers[^1][0][0]].Start, cycle))
            : starts.MaxBy(start => Phases.Count(phase => CycleClock.Wrap(greens[phase].Start - start, cycle) == 0));
    }
}
