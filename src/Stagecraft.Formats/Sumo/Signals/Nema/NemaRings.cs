using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Signals.Nema;

/// <summary>The two rings of a NEMA programme, laid out with every green at its longest.</summary>
internal sealed class NemaRings
{
    /// <summary>The letters, from the one that gives the most right to the one that gives the least.</summary>
    private const string Precedence = "GgsyYuOor";

    /// <summary>For each ring, its phases in order from the start of the main street's barrier.</summary>
    private readonly List<List<NemaPhase>> rings = [[], []];

    /// <summary>Seconds from that start to the moment of the offset.</summary>
    private readonly double reference;

    private readonly double cycle;

    private NemaRings(List<List<NemaPhase>> listed, NemaParameters parameters)
    {
        Parameters = parameters;
        var (main, side) = (parameters.MainPhases, parameters.SidePhases);
        cycle = AddBarrier(1, [.. listed.Select((ring, i) => Between(ring, side[i], main[i]))], start: 0);
        var coordinated = rings.ConvertAll(ring => ring[^1]);
        cycle = AddBarrier(2, [.. listed.Select((ring, i) => Between(ring, main[i], side[i]))], start: cycle);
        reference = coordinated.Min(
            phase => phase.Start + (parameters.Reference == ReferencePoint.End ? phase.Split : 0));
    }

    public NemaParameters Parameters { get; }

    /// <summary>Each once, with its start in seconds after the moment of the offset.</summary>
    public IEnumerable<NemaPhase> Phases => rings.SelectMany(ring => ring).DistinctBy(phase => phase.Number)
        .Select(phase => phase with { Start = CycleClock.Wrap(phase.Start - reference, cycle) });

    /// <summary>
    /// Whether each phase has one place. One that both rings list has, if they run the same phases in its barrier.
    /// </summary>
    public bool PlacesEachPhaseOnce
    {
        get
        {
            var parts = rings.SelectMany(ring => ring.GroupBy(phase => phase.Barrier, phase => phase.Number));
            var differing = parts.DistinctBy(part => (part.Key, string.Join(',', part)));
            var numbers = differing.SelectMany(part => part).ToList();
            return numbers.Distinct().Count() == numbers.Count;
        }
    }

    /// <param name="logic">The <c>tlLogic</c>.</param>
    /// <param name="listed">Its phases, each of which belongs to a ring.</param>
    /// <returns>Null after a fault.</returns>
    public static NemaRings? Read(SumoElement logic, IReadOnlyList<Phase> listed)
    {
        var (parameters, phases) = (new NemaParameters(logic), logic.All("phase").Zip(listed, NemaPhase.Read).ToList());
        var (main, side) = (parameters.MainPhases, parameters.SidePhases);
        List<List<NemaPhase>> rings = [RingOf(1), RingOf(2)];
        if (main.Length == 2 && side.Length == 2 && rings.Index().All(ring => HasBarriers(ring.Item, ring.Index)))
        {
            return new NemaRings(rings, parameters);
        }

        logic.Fault(
            "This NEMA programme's rings are incomplete.",
            "Give the params ring1 and ring2, and a phase of each in barrierPhases and in barrier2Phases.");
        return null;

        List<NemaPhase> RingOf(int ring) =>
            [.. parameters.Ring(ring).Select(name => phases.Find(phase => phase.Number == name)).OfType<NemaPhase>()];

        bool HasBarriers(List<NemaPhase> ring, int i) =>
            main[i] != side[i] && ring.Select(phase => phase.Number).Intersect([main[i], side[i]]).Count() == 2;
    }

    /// <summary>The fixed phases that show both rings, from the moment of the offset.</summary>
    public List<Phase> Unroll()
    {
        var timelines = rings.ConvertAll(Timeline);
        var ends = timelines.SelectMany(line => line).Select(step => step.End).Append(0).Distinct().Order().ToList();
        return
        [
            .. from span in ends.Zip(ends.Skip(1), (start, end) => (Start: start, End: end))
               let steps = timelines.ConvertAll(line => line.FirstOrDefault(step => step.End > span.Start, line[^1]))
               orderby span.Start < Math.Round(reference, 3)
               select new Phase(Math.Round(span.End - span.Start, 3), Merged(steps)),
        ];
    }

    /// <summary>A ring's phases after one barrier, up to the other.</summary>
    private static List<NemaPhase> Between(List<NemaPhase> ring, string after, string last)
    {
        var onwards = ring.Concat(ring).SkipWhile(phase => phase.Number != after).Skip(1).ToList();
        return onwards[..(onwards.FindIndex(phase => phase.Number == last) + 1)];
    }

    private static List<Step> Timeline(List<NemaPhase> ring)
    {
        var time = 0.0;
        return
        [
            .. from phase in ring
               from part in phase.Parts
               select new Step(Math.Round(time += part.Duration, 3), part.State, phase.State),
        ];
    }

    /// <summary>A signal follows the ring whose phase gives it more right, also through the yellow and red.</summary>
    private static string Merged(List<Step> steps) => string.Concat(steps[0].Shown.Select((_, signal) => steps
        .MinBy(step => (Precedence.IndexOf(step.Green[signal]), Precedence.IndexOf(step.Shown[signal])))!
        .Shown[signal]));

    /// <summary>The rings reach the barrier together, because the quicker one holds its last green.</summary>
    /// <returns>When that is.</returns>
    private double AddBarrier(int barrier, List<List<NemaPhase>> parts, double start)
    {
        var end = CycleClock.Tidy(start + parts.Max(part => part.Sum(phase => phase.Split)));
        foreach (var (ring, part) in parts.Index())
        {
            var time = start;
            foreach (var (place, phase) in part.Index())
            {
                var green = phase.Green + (place == part.Count - 1 ? end - time - phase.Split : 0);
                rings[ring].Add(phase with
                {
                    Barrier = barrier,
                    Ring = ring + 1,
                    Start = CycleClock.Tidy(time),
                    Green = CycleClock.Tidy(green),
                });
                time += phase.Split;
            }
        }

        return end;
    }

    /// <summary>What a ring shows up to some second, and what it shows during that NEMA phase's green.</summary>
    private sealed record Step(double End, string Shown, string Green);
}
