using System.Text;

namespace Stagecraft.Formats.Utdf.Records;

/// <summary>Brings the name of a section, column or record into one form, however it was typed.</summary>
internal static class KeywordSpelling
{
    /// <summary>In capitals, without spaces, invisible characters or a closing full stop.</summary>
    public static string Of(string cell)
    {
        var keyword = new StringBuilder(cell.Length);
        foreach (var character in cell.TrimEnd('.'))
        {
            if (!char.IsWhiteSpace(character) && !char.IsControl(character) && character is not ('\u200B' or '\uFEFF'))
            {
                keyword.Append(char.ToUpperInvariant(Narrow(character)));
            }
        }

        return keyword.ToString();
    }

    /// <summary>The ASCII twin of a full-width character, such as East Asian keyboards type.</summary>
    public static char Narrow(char character) =>
        character is >= '\uFF01' and <= '\uFF5E' ? (char)(character - '\uFF01' + '!') : character;
}
