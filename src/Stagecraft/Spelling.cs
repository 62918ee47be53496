namespace Stagecraft;

/// <summary>Guesses which word was meant.</summary>
internal static class Spelling
{
    private const int LongestWord = 100;
    private const int LongestList = 16;

    /// <summary>The choice that is fewest slips of the hand away, or null if none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        var allowed = Math.Min(word.Length - 1, word.Length <= 5 ? 1 : word.Length <= 11 ? 2 : 3);
        return choices
            .Where(choice => Math.Abs(choice.Length - word.Length) <= allowed)
            .Select(choice => (Choice: choice, Slips: Slips(word.ToUpperInvariant(), choice.ToUpperInvariant())))
            .Where(guess => guess.Slips <= allowed)
            .OrderBy(guess => guess.Slips)
            .Select(guess => guess.Choice)
            .FirstOrDefault();
    }

    /// <summary>A remedy that offers the nearest choice, or else all; null if there are none or too many.</summary>
    public static string? Offer(string word, IReadOnlyCollection<string> choices)
    {
        if (Nearest(word, choices) is { } nearest)
        {
            return $"Did you mean '{nearest}'?";
        }

        return choices.Count is > 0 and <= LongestList ? $"Use one of: {string.Join(", ", choices)}." : null;
    }

    /// <summary>The Damerau–Levenshtein distance: letters added, dropped, changed or swapped.</summary>
    private static int Slips(string a, string b)
    {
        var slips = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    slips[i, j] = i + j;
                    continue;
                }

                var changed = slips[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                slips[i, j] = Math.Min(changed, Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[a.Length, b.Length];
    }
}
