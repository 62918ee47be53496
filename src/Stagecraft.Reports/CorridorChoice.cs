using Stagecraft.Corridors;
using Stagecraft.Networks;

namespace Stagecraft.Reports;

/// <summary>Picks the corridors that results show.</summary>
/// <param name="network">The network whose corridors are chosen from.</param>
public sealed class CorridorChoice(Network network)
{
    private const int Most = 10;

    private readonly ValueList<Corridor> all = Corridor.In(network);

    /// <summary>The ten with the most traffic, or all if there are fewer.</summary>
    public IReadOnlyList<Corridor> Busiest => [.. all.Take(Most)];

    /// <summary>The corridors of a street, or the stretch through some junctions; empty if none fits.</summary>
    /// <param name="name">A street's name, in any case, or two or more ids with commas between them.</param>
    public IReadOnlyList<Corridor> Named(string name)
    {
        var street = all.Where(corridor => name.Trim().Equals(corridor.Name, StringComparison.OrdinalIgnoreCase));
        var ids = name.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return street.Any() ? [.. street] : [.. all.Select(each => Stretch(each, ids)).OfType<Corridor>().Take(1)];
    }

    /// <summary>Tells someone whose name fitted no corridor what they could give.</summary>
    public string Advice()
    {
        var examples =
            from corridor in Busiest
            let ends = $"{corridor.Outbound.Signals[0].Junction},{corridor.Outbound.Signals[^1].Junction}"
            select $"'{corridor.Name ?? ends}'";
        return all.Count == 0
            ? "No street of this network runs straight through two controllers."
            : "Give the name that a street's approaches have, or the junctions at both ends of a straight run. "
                + $"The busiest: {string.Join(", ", examples.Distinct())}.";
    }

    private static Corridor? Stretch(Corridor corridor, string[] ids)
    {
        var outbound = corridor.Outbound;
        return Array.TrueForAll(ids, id => outbound.Signals.Any(signal => Is(id, signal)))
            && outbound.Between(signal => Array.Exists(ids, id => Is(id, signal))) is { } part
            ? corridor.Along(part)
            : null;

        static bool Is(string id, CourseSignal signal) => id == signal.Junction || id == signal.Controller;
    }
}
