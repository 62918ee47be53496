using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>Gathers a file's numbers such as <c>1.080</c>, whose point may have been meant to part thousands.</summary>
internal sealed partial class ThousandsMarks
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
}
