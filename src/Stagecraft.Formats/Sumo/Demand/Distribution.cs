using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>A SUMO distribution of types or routes. A single type or route is a choice of one.</summary>
/// <param name="Options">Each with its share; the shares add up to 1. There are none after a fault.</param>
/// <param name="Weight">Its <c>probability</c>, which counts when it is itself an option of another choice.</param>
internal sealed record Distribution<T>(ValueList<(T Item, double Share)> Options, double Weight = 1)
    where T : notnull
{
    public static Distribution<T> None { get; } = new([]);

    public static Distribution<T> Only(T item, double weight = 1) => new([(item, 1)], weight);

    public Distribution<TNew> Select<TNew>(Func<T, TNew> change)
        where TNew : notnull => new([.. Options.Select(option => (change(option.Item), option.Share))], Weight);

    /// <summary>Weighs the members of a distribution against each other.</summary>
    public static Distribution<T> Among(IReadOnlyList<Distribution<T>> members, SumoElement distribution)
    {
        var total = members.Sum(member => member.Weight);
        if (total <= 0)
        {
            distribution.Fault(
                $"This <{distribution.Name}> has nothing to choose.", "Give it a member with a probability above 0.");
            return None;
        }

        var shares =
            from member in members
            from option in member.Options
            group option.Share * member.Weight / total by option.Item into same
            select (same.Key, same.Sum());
        return new([.. shares]);
    }
}
