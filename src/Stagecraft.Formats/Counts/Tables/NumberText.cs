using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Reads the cells that hold counts.</summary>
internal static partial class NumberText
{
    private static readonly HashSet<string> GapMarks = new(StringComparer.OrdinalIgnoreCase)
    {
        "*", "?", "x", "NA", "N/A", "#N/A", "NaN", "null", "none", "missing",
        "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!",
    };

    public static bool IsBlank(string text) => text is "" or "-" or "--" or "–" or "—";

    public static bool MarksGap(string text) => GapMarks.Contains(text);

    public static double? Plain(string text) => Quantity.Number(text);

    /// <summary>A number that may have a decimal comma, or marks between its thousands.</summary>
    public static double? Parse(string text, bool decimalComma)
    {
        var mark = text.Length > 4 ? Thousands().Match(text).Groups["mark"].Value : "";
        var grouped = mark.Length > 0 && mark != (decimalComma ? "," : ".");
        return Plain((grouped ? text.Replace(mark, "") : text).Replace(',', '.'));
    }

    [GeneratedRegex(@"^[1-9]\d{0,2}(?<mark>[,. '])\d{3}([.,]\d+)?$")]
    private static partial Regex Thousands();
}
