using System.Text;

namespace Stagecraft.Formats;

/// <summary>Takes out of typed or pasted text the differences that a person does not see or mean.</summary>
internal static class InputText
{
    /// <summary>The text with plain letters and digits in place of full-width ones, and with single spaces.</summary>
    public static string Tidy(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            plain.Append(character switch
            {
                >= '\uFF01' and <= '\uFF5E' => (char)(character - '\uFF01' + '!'),
                '\uFEFF' or '\u200B' => ' ',
                _ => char.IsWhiteSpace(character) || char.IsControl(character) ? ' ' : character,
            });
        }

        return string.Join(' ', $"{plain}".Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>The same for a word from a known set, which may also have been given a full stop.</summary>
    public static string Keyword(string text) => Tidy(text).TrimEnd('.');
}
