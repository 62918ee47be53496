namespace Stagecraft.Plans.Rings;

/// <summary>Edits the splits and the order of phases, so that all rings still pass each barrier together.</summary>
internal sealed class EditableRings(ControllerTiming timing, RingStructure rings, Interval[] greens) : EditableTiming
{
    private readonly int[][][] order = rings.OrderOf(greens);

    public override IReadOnlyList<StageOrPhase> All =>
    [
        .. from barrier in order
           from ring in barrier
           from phase in ring
           let place = Array.IndexOf(ring, phase)
           orderby rings.PhaseOf(phase).Ring
           select new StageOrPhase(
               phase,
               [rings.Rules.Groups[phase].Id],
               CycleClock.Tidy(SplitOf(phase).Length),
               CanSwap: phase != ring[^1],
               rings.PhaseOf(phase))
           {
               Twins = [.. from other in barrier where other != ring && place + 1 < other.Length select other[place]],
           },
    ];

    public override ControllerTiming Lengthened(StageOrPhase part, double seconds)
    {
        var (barrier, ring) = Find(part.Place);
        var (ending, starting) = part.Place == ring[^1]
            ? (order[barrier].Select(each => each[^1]), order[(barrier + 1) % order.Length].Select(each => each[0]))
            : ([part.Place], [Next(part.Place, ring)]);
        Interval[] moved = [.. greens];
        foreach (var phase in ending)
        {
            moved[phase] = moved[phase] with { Length = moved[phase].Length + seconds };
        }

        foreach (var phase in starting)
        {
            moved[phase] = new Interval(moved[phase].Start + seconds, moved[phase].Length - seconds);
        }

        return TimingOf(moved, timing.Cycle);
    }

    public override ControllerTiming Swapped(StageOrPhase part, bool withTwins)
    {
        Interval[] moved = [.. greens];
        foreach (var first in (withTwins ? part.Twins : []).Append(part.Place))
        {
            var second = Next(first, Find(first).Ring);
            moved[second] = greens[second] with { Start = greens[first].Start };
            moved[first] = greens[first] with { Start = greens[first].Start + SplitOf(second).Length };
        }

        return TimingOf(moved, timing.Cycle);
    }

    public override ControllerTiming Scaled(int cycle)
    {
        Interval[] moved = [.. greens];
        foreach (var phase in rings.Phases)
        {
            var (start, end) = (At(SplitOf(phase).Start), At(SplitOf(phase).End));
            moved[phase] = new Interval(start, end - start - rings.Rules.Groups[phase].Clearance);
        }

        return TimingOf(moved, cycle);

        double At(double time) => Math.Floor(CycleClock.Tidy(time * cycle / timing.Cycle) + 0.5);
    }

    private static int Next(int phase, int[] ring) => ring[Array.IndexOf(ring, phase) + 1];

    private Interval SplitOf(int phase) => rings.SplitOf(phase, greens);

    private (int Barrier, int[] Ring) Find(int phase) => order
        .SelectMany((barrier, place) => barrier.Select(ring => (place, ring))).First(each => each.ring.Contains(phase));

    private ControllerTiming TimingOf(Interval[] moved, double cycle) =>
        rings.Phases.Where(phase => moved[phase].Length <= 0).ToList() is [var vanished, ..]
            ? throw new NoGreenLeftException($"phase '{rings.Rules.Groups[vanished].Id}'")
            : rings.TimingOf(moved, cycle);
}
