using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>The vehicle types or the routes that have been given a name.</summary>
/// <param name="member">The element that defines one, such as <c>vType</c>.</param>
/// <param name="readMember">Reads such an element.</param>
internal sealed class NamedDefinitions<T>(string member, Func<SumoElement, T?> readMember)
    where T : class
{
    private readonly Dictionary<string, Distribution<T>> named = [];

    /// <summary>Whether a member that a distribution lists by its id brings its own <c>probability</c>.</summary>
    public bool ListedKeepWeight { get; init; }

    /// <summary>Whether a member with both an <c>id</c> and a <c>refId</c> is a new one, not a reference.</summary>
    public bool DerivesMembers { get; init; }

    public bool Has(string id) => named.ContainsKey(id);

    public void Predefine(string id, T item) => named[id] = Distribution<T>.Only(item);

    /// <summary>Reads a member or a distribution of members, and remembers it if it has an id.</summary>
    public Distribution<T> Read(SumoElement element)
    {
        var choice = element.Name == member ? ReadMember(element) : ReadDistribution(element);
        if (element["id"] is { } id)
        {
            named[id] = choice;
        }

        return choice;
    }

    public Distribution<T> Find(string id, SumoElement user)
    {
        if (!named.TryGetValue(id, out var choice))
        {
            user.Fault(
                $"There is no <{member}> '{id}'.",
                "Define it before it is used, here or in a file that is loaded earlier.");
            named[id] = choice = Distribution<T>.None; // One fault will do for all the vehicles that use it.
        }

        return choice;
    }

    private Distribution<T> ReadMember(SumoElement element)
    {
        var weight = element.Amount("probability") ?? 1;
        if (element["refId"] is { } id && !(DerivesMembers && element["id"] is not null))
        {
            return Find(id, element) with { Weight = weight };
        }

        return readMember(element) is { } item ? Distribution<T>.Only(item, weight) : Distribution<T>.None;
    }

    private Distribution<T> ReadDistribution(SumoElement element)
    {
        var members = element.Words(member + "s").Select(id => Find(id, element))
            .Select(listed => ListedKeepWeight ? listed : listed with { Weight = 1 }).ToList();
        foreach (var (place, text) in element.Words("probabilities").Take(members.Count).Index())
        {
            var weight = SumoElement.ParseNumber(text) ?? -1;
            if (weight < 0)
            {
                element.Fault($"'{text}' is no probability.", "Write a number of 0 or more.");
            }

            members[place] = members[place] with { Weight = Math.Abs(weight) };
        }

        return Distribution<T>.Among([.. members, .. element.All(member).Select(Read)], element);
    }
}
