using Stagecraft.Formats.Counts.Tables;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Matching;

/// <summary>The matches that the user has made, checked against the counts and the network.</summary>
internal sealed class ManualMatches
{
    private const string Source = "--match";

    private readonly List<(string Counted, Junction Junction)> junctions = [];

    public ManualMatches(IEnumerable<CountMatch> matches, List<CountedJunction> counted, Network network, CountLog log)
    {
        var approaches = network.Junctions.SelectMany(junction => junction.Approaches).Select(each => each.Id).ToList();
        foreach (var (name, id) in matches)
        {
            var heading = TurnHeadings.HeadingOf(name);
            if (!counted.Exists(junction => Names(name, junction)))
            {
                if (heading is null)
                {
                    log.Fault(Unknown(name, "junction of the counts", counted.Select(junction => junction.Label.Text)));
                }
                else if (!approaches.Contains(id))
                {
                    log.Fault(Unknown(id, "approach of the network", approaches));
                }
                else
                {
                    Headings[id] = heading.Value;
                }
            }
            else if (network.Junctions.FirstOrDefault(junction => junction.Id == id) is { } junction)
            {
                junctions.Add((name, junction));
            }
            else
            {
                log.Fault(Unknown(id, "junction of the network", network.Junctions.Select(each => each.Id)));
            }
        }
    }

    /// <summary>What the counts call an approach, by its id.</summary>
    public Dictionary<string, TravelDirection> Headings { get; } = [];

    public Junction? JunctionOf(CountedJunction counted) =>
        junctions.FindLast(match => Names(match.Counted, counted)).Junction;

    private static bool Names(string name, CountedJunction junction) =>
        new[] { junction.Label.Id, junction.Label.Name, junction.File, Path.GetFileName(junction.File) }
            .Any(own => JunctionFinder.IdKey(own) == JunctionFinder.IdKey(name));

    private static InputFault Unknown(string name, string what, IEnumerable<string> choices) => new(
        Source,
        null,
        $"{MessageText.Quote(name)} is no {what}.",
        Spelling.Offer(name, [.. choices.Distinct()]) ?? "Write it as its file does.");
}
