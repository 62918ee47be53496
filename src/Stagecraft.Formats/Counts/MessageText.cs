namespace Stagecraft.Formats.Counts;

/// <summary>Keeps what messages take from a file to a length that can be read.</summary>
internal static class MessageText
{
    private const int LongestQuote = 80;
    private const int LongestList = 30;

    public static string Quote(string text) =>
        text.Length > LongestQuote ? $"'{text[..LongestQuote]}...'" : $"'{text}'";

    public static string List(IEnumerable<string> items, string separator = ", ")
    {
        var all = items.ToList();
        var rest = all.Count > LongestList ? $" and {all.Count - LongestList:N0} more" : "";
        return string.Join(separator, all.Take(LongestList)) + rest;
    }
}
