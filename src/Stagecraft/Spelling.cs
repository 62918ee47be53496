namespace Stagecraft;

/// <summary>Guesses which word was meant, for the message of a reader that meets an unknown one.</summary>
public static class Spelling
{
    private const int LongestWord = 100;
    private const int LongestList = 16;

    /// <summary>The choice that is fewest typing errors away, or null if none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        var allowed = Math.Min(word.Length - 1, word.Length <= 5 ? 1 : word.Length <= 11 ? 2 : 3);
        return choices
            .Where(choice => Math.Abs(choice.Length - word.Length) <= allowed)
            .Select(choice => (Choice: choice, Distance: Distance(word.ToUpperInvariant(), choice.ToUpperInvariant())))
            .Where(guess => guess.Distance <= allowed)
            .OrderBy(guess => guess.Distance)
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
    private static int Distance(string a, string b)
    {
        var distances = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    distances[i, j] = i + j;
                    continue;
                }

                var changed = distances[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                distances[i, j] = Math.Min(changed, Math.Min(distances[i - 1, j], distances[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    distances[i, j] = Math.Min(distances[i, j], distances[i - 2, j - 2] + 1);
                }
            }
        }

        return distances[a.Length, b.Length];
    }
}
