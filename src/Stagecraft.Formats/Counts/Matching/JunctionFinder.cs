using Stagecraft.Formats.Counts.Tables;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Matching;

/// <summary>Finds the junction of the network that a count is of.</summary>
internal sealed class JunctionFinder
{
    private readonly ILookup<string, Junction> byId;
    private readonly Dictionary<string, List<StreetName>> streetsOf;
    private readonly ILookup<string, Junction> byStreet;

    public JunctionFinder(Network network)
    {
        byId = network.Junctions.ToLookup(junction => IdKey(junction.Id));
        streetsOf = network.Junctions.ToDictionary(junction => junction.Id, StreetsAt);
        byStreet = network.Junctions
            .SelectMany(junction => streetsOf[junction.Id].Select(street => (street.Core, junction)))
            .ToLookup(each => each.Core, each => each.junction);
    }

    /// <summary>The junctions that fit the label best: one if it is matched, and more if it is in doubt.</summary>
    public List<Junction> Find(JunctionLabel label)
    {
        var streets = StreetName.AllIn(label.Name);
        var named = ByStreets(streets);
        var numbered = WithId(label.Id.Length > 0 ? label.Id : label.Name);
        if (named.Count > 0)
        {
            return numbered is [var only] && named.Exists(junction => junction.Id == only.Id) ? numbered : named;
        }

        // A counting firm numbers its sites in its own way, so an id does not hold against two other streets.
        return numbered.FindAll(junction => streets.Count < 2 || streetsOf[junction.Id].Count < 2);
    }

    public List<Junction> WithId(string id) => byId[IdKey(id)].Where(junction => junction.Id == id).ToList() switch
    {
        [] => [.. byId[IdKey(id)]],
        var exact => exact,
    };

    /// <summary>A spreadsheet turns the id 007 into 7 or 7.0.</summary>
    public static string IdKey(string id) =>
        NumberText.Plain(id) is { } number ? $"{number}" : InputText.Keyword(id).ToUpperInvariant();

    private static List<StreetName> StreetsAt(Junction junction) =>
        [.. junction.Approaches.Select(each => each.Name).Prepend(junction.Name).SelectMany(StreetName.AllIn)
            .Distinct()];

    private List<Junction> ByStreets(List<StreetName> streets)
    {
        var fits = streets.SelectMany(street => byStreet[street.Core]).DistinctBy(junction => junction.Id)
            .ToLookup(junction => Fit(streets, junction));
        var best = fits.Select(fit => fit.Key).DefaultIfEmpty().Max();
        return best.Alike > 0 ? [.. fits[best]] : [];
    }

    /// <summary>Two streets identify a junction. One does only if it is the junction's whole name.</summary>
    private (int Alike, int Same) Fit(List<StreetName> streets, Junction junction)
    {
        var own = streetsOf[junction.Id];
        var alike = Math.Min(
            streets.Count(street => own.Exists(street.MayBe)), own.Count(street => streets.Exists(street.MayBe)));
        var isWhole = streets.Count == 1 && StreetName.AllIn(junction.Name).SequenceEqual(streets);
        return alike >= 2 || isWhole ? (alike, streets.Count(own.Contains)) : default;
    }
}
