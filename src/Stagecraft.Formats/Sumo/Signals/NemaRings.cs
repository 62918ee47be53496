using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>Lays out the two rings of a NEMA programme as fixed phases, with every green at its longest.</summary>
internal static class NemaRings
{
    /// <summary>The letters, from the one that gives the most right to the one that gives the least.</summary>
    private const string Precedence = "GgsyYuOor";

    /// <param name="logic">The <c>tlLogic</c>.</param>
    /// <param name="listed">Its phases, each of which belongs to a ring.</param>
    /// <returns>The phases from the start of the main street's first green; null after a fault.</returns>
    public static List<Phase>? Unroll(SumoElement logic, IReadOnlyList<Phase> listed)
    {
        var splits = logic.All("phase").Zip(listed, Split.Read).ToList();
        var main = Numbers(logic, "barrier2Phases", "coordinatePhases");
        var side = Numbers(logic, "barrierPhases");
        List<List<Split>> rings = [RingOf("ring1"), RingOf("ring2")];
        if (main.Length != 2 || side.Length != 2 || rings.Index().Any(ring => !HasBarriers(ring.Item, ring.Index)))
        {
            logic.Fault(
                "This NEMA programme's rings are incomplete.",
                "Give the params ring1 and ring2, and a phase of each in barrierPhases and in barrier2Phases.");
            return null;
        }

        var mainStreet = rings.Select((ring, i) => Between(ring, side[i], main[i])).ToList();
        var sideStreet = rings.Select((ring, i) => Between(ring, main[i], side[i])).ToList();
        var lead = mainStreet.Min(ring => ring.SkipLast(1).Sum(split => split.Length));
        return Rotated([.. Together(mainStreet), .. Together(sideStreet)], lead);

        List<Split> RingOf(string key) =>
            [.. Numbers(logic, key).Select(number => splits.Find(split => split.Number == number)).OfType<Split>()];

        bool HasBarriers(List<Split> ring, int i) =>
            main[i] != side[i] && ring.Select(split => split.Number).Intersect([main[i], side[i]]).Count() == 2;
    }

    private static string[] Numbers(SumoElement logic, params string[] keys) =>
        logic.All("param").LastOrDefault(param => keys.Contains(param["key"]))?["value"]
            ?.Split(',', StringSplitOptions.TrimEntries) ?? [];

    /// <summary>A ring's splits after one barrier, up to the other.</summary>
    private static List<Split> Between(List<Split> ring, string after, string last)
    {
        var onwards = ring.Concat(ring).SkipWhile(split => split.Number != after).Skip(1).ToList();
        return onwards[..(onwards.FindIndex(split => split.Number == last) + 1)];
    }

    /// <summary>The rings reach the barrier together, because the quicker one holds its last green.</summary>
    private static IEnumerable<Phase> Together(List<List<Split>> rings)
    {
        var length = rings.Max(ring => ring.Sum(split => split.Length));
        var timelines = rings.ConvertAll(ring => Timeline(ring, length - ring.Sum(split => split.Length)));
        var ends = timelines.SelectMany(line => line).Select(step => step.End).Append(0).Distinct().Order().ToList();
        return ends.Zip(ends.Skip(1), (start, end) => new Phase(
            Math.Round(end - start, 3),
            Merged(timelines.ConvertAll(line => line.FirstOrDefault(step => step.End > start, line[^1])))));
    }

    private static List<Step> Timeline(List<Split> ring, double held)
    {
        var time = 0.0;
        return
        [
            .. from split in ring[..^1].Append(ring[^1] with { Green = ring[^1].Green + held })
               from part in split.Parts
               select new Step(Math.Round(time += part.Duration, 3), part.State, split.State),
        ];
    }

    /// <summary>A signal follows the ring whose phase gives it more right, also through the yellow and red.</summary>
    private static string Merged(List<Step> steps) => string.Concat(steps[0].Shown.Select((_, signal) => steps
        .MinBy(step => (Precedence.IndexOf(step.Green[signal]), Precedence.IndexOf(step.Shown[signal])))!
        .Shown[signal]));

    private static List<Phase> Rotated(List<Phase> phases, double seconds)
    {
        var time = 0.0;
        var first = phases.TakeWhile(phase => (time += phase.Duration) < seconds + 1e-6).Count();
        return [.. phases[first..], .. phases[..first]];
    }

    /// <summary>What a ring shows up to some second, and what it shows during that NEMA phase's green.</summary>
    private sealed record Step(double End, string Shown, string Green);

    /// <summary>One NEMA phase, with the seconds of its green, yellow and red.</summary>
    private sealed record Split(string? Number, string State, double Green, double Yellow, double Red)
    {
        public double Length => Green + Yellow + Red;

        public Phase[] Parts => [new(Green, State), new(Yellow, Ending('y')), new(Red, Ending('r'))];

        public static Split Read(SumoElement element, Phase phase) => new(
            element["name"],
            phase.State,
            element.Time("maxDur") is >= 0.001 and var longest ? longest : phase.Duration,
            element.Amount("yellow") ?? 0,
            element.Amount("red") ?? 0);

        private string Ending(char letter) => State.Replace('G', letter).Replace('g', letter);
    }
}
