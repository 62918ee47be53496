using System.Text.RegularExpressions;
using Stagecraft.Formats.Native.Syntax;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>Gathers a file's numbers such as <c>1.080</c>, whose point may have been meant to part thousands.</summary>
internal sealed partial class ThousandsSeparators
{
    private readonly List<(int Line, string Key, string Number)> doubtful = [];
    private bool writesThreeDecimals;

    /// <summary>
    /// One for each. Where other numbers show that a program wrote three decimals, only for those that end in 0, which
    /// no program writes.
    /// </summary>
    public IEnumerable<string> Warnings =>
        from each in doubtful.Distinct()
        where !writesThreeDecimals || each.Number.EndsWith('0')
        let thousands = Quantity.AsThousands(each.Number)
        select $"On line {each.Line}, '{each.Key}' is {each.Number}, which is read as " +
            $"{Quantity.Number(each.Number)}. If it means {thousands:N0}, write {thousands}.";

    /// <summary>Pairs of items of a list, such as <c>1,080</c>, that look like one number.</summary>
    /// <remarks>In a list with no spaces at all, only a leading 0 shows that a comma parts thousands.</remarks>
    public static IEnumerable<TextNode> SplitAtComma(IReadOnlyList<ValueNode> items)
    {
        var isSpaced = items.Skip(1).Any(item => item is TextNode { FollowsBareComma: false });
        for (var i = 1; i < items.Count; i++)
        {
            if (items[i - 1] is TextNode first
                && items[i] is TextNode { FollowsBareComma: true } second
                && (isSpaced || second.Text.StartsWith('0'))
                && ThousandsComma().IsMatch($"{first.Text},{second.Text}"))
            {
                yield return new TextNode(first.Line, $"{first.Text},{second.Text}");
            }
        }
    }

    /// <summary>Looks at the number of a key whose real values reach the thousands.</summary>
    public void See(int line, string key, string number)
    {
        if (Quantity.AsThousands(number) is not null)
        {
            doubtful.Add((line, key, number));
        }
        else
        {
            writesThreeDecimals = writesThreeDecimals || ThreeDecimals().IsMatch(number);
        }
    }

    [GeneratedRegex(@"\.[0-9]{3}")]
    private static partial Regex ThreeDecimals();

    [GeneratedRegex(@"\A[1-9][0-9]?,[0-9]{3}(?![0-9])")]
    private static partial Regex ThousandsComma();
}
