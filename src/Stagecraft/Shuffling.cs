namespace Stagecraft;

/// <summary>Seeded shuffling, which LINQ's own lacks.</summary>
internal static class Shuffling
{
    public static T[] Shuffled<T>(this IEnumerable<T> items, Random random)
    {
        var shuffled = items.ToArray();
        random.Shuffle(shuffled);
        return shuffled;
    }
}
