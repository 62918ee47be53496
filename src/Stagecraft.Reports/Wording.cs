using System.Globalization;
using System.Text.Json;
using Stagecraft.Reports.Verification;

namespace Stagecraft.Reports;

/// <summary>Puts figures and lists into words as the reports do, whatever the user's locale.</summary>
public static class Wording
{
    /// <summary>Stands for a figure that there is not.</summary>
    internal const string None = "–";

    /// <summary>"1,234.5", with a fixed number of decimals.</summary>
    public static string Number(double value, int decimals = 0) =>
        value.ToString($"N{decimals}", CultureInfo.InvariantCulture);

    /// <summary>"12.5 ± 0.4", or the mean alone if it has no margin.</summary>
    internal static string WithMargin(MeanWithMargin estimate, int decimals) =>
        Number(estimate.Mean, decimals) + (estimate.Margin is { } margin ? $" ± {Number(margin, decimals)}" : "");

    /// <summary>"12" or "12.5": up to three decimals, and no unit.</summary>
    public static string Seconds(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>"12.5%" for 0.125, and nothing for a share that has no meaning.</summary>
    internal static string Percentage(double? share) =>
        share is { } known && double.IsFinite(known) ? $"{Number(100 * known, 1)}%" : "";

    /// <summary>"-12.5%" from 8 to 7, and nothing where there was nothing before.</summary>
    internal static string Growth(double before, double after) =>
        before > 0 ? FormattableString.Invariant($"{after / before - 1:+0.0%;-0.0%;0.0%}") : "";

    /// <summary>With its sign, unless it rounds to 0.</summary>
    internal static string Signed(double value, int decimals) => Math.Round(value, decimals) switch
    {
        0 => Number(0, decimals),
        var shown => (shown > 0 ? "+" : "") + Number(shown, decimals),
    };

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    /// <summary>As on the command line, such as "hill-climb".</summary>
    public static string Name<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>"1 controller", "2 controllers".</summary>
    public static string Count(long count, string noun, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? noun : plural ?? $"{noun}s")}";

    /// <summary>"9.5 → 7.2", or the one figure if there is no other or both read the same.</summary>
    public static string Change(double? before, double after, int decimals) =>
        Change(before is { } known ? Number(known, decimals) : null, Number(after, decimals));

    /// <summary>"90 → 72", or the one value if there is no other.</summary>
    internal static string Change(string? before, string after) =>
        before is null || before == after ? after : $"{before} → {after}";
}
