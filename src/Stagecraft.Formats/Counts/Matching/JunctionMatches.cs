using Stagecraft.Formats.Counts.Peaks;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Matching;

/// <summary>Which junction of the network each count is of.</summary>
internal sealed class JunctionMatches
{
    private readonly Network network;
    private readonly List<(CountedJunction Counts, List<Junction> Fits)> unmatched;

    public JunctionMatches(List<CountedJunction> counted, Network network, ManualMatches byHand, CountLog log)
    {
        this.network = network;
        var finder = new JunctionFinder(network);
        var found = counted.ConvertAll(counts =>
            (Counts: counts, Fits: byHand.JunctionOf(counts) is { } given ? [given] : finder.Find(counts.Label)));
        var byJunction = found.Where(each => each.Fits.Count == 1)
            .ToLookup(each => each.Fits[0].Id, each => each.Counts);
        Matched =
        [
            .. from junction in network.Junctions
               where byJunction.Contains(junction.Id)
               select (junction, CountedJunction.Join(byJunction[junction.Id], log)),
        ];
        unmatched =
        [
            .. from each in found
               where each.Fits.Count != 1
               group each by each.Counts.Label into parts
               select (CountedJunction.Join(parts.Select(part => part.Counts), log), parts.First().Fits),
        ];
    }

    /// <summary>In the network's order.</summary>
    public List<(Junction Junction, CountedJunction Counts)> Matched { get; }

    /// <summary>The counted junctions that match none, each with its own peak hour.</summary>
    public IEnumerable<InputFault> UnmatchedFaults(CountOptions options) =>
        from count in unmatched
        let label = count.Counts.Label
        let problem = count.Fits.Count == 0
            ? "matches no junction of the network"
            : $"fits more than one junction ({MessageText.List(count.Fits.Select(Named))})"
        select new InputFault(
            count.Counts.File,
            null,
            $"{label} {problem}; {PeakMessages.OwnPeakClause(count.Counts, options)}.",
            $"To use it, add --match \"{label.ToString()[1..^1]}=JUNCTION\".");

    /// <summary>The junctions of the network that have no counts, in words; empty if there are none.</summary>
    public string Uncounted() =>
        MessageText.List(
            network.Junctions.ExceptBy(Matched.Select(pair => pair.Junction.Id), each => each.Id).Select(Named));

    private static string Named(Junction junction) =>
        junction.Name is null ? $"'{junction.Id}'" : $"'{junction.Id}' ({junction.Name})";
}
