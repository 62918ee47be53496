using System.Globalization;
using System.Text.Json;
using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Search;

namespace Stagecraft.Reports;

/// <summary>How figures and lists are put into words, whatever the user's locale.</summary>
internal static class Wording
{
    public const string Simulated = "Stagecraft's vehicle simulation also counts waiting to enter and slow driving:";

    public static string Number(double value, int decimals = 0) =>
        value.ToString($"N{decimals}", CultureInfo.InvariantCulture);

    public static string Seconds(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>"12.5%" for 0.125, and nothing for a share that has no meaning.</summary>
    public static string Percentage(double? share) =>
        share is { } known && double.IsFinite(known) ? $"{Number(100 * known, 1)}%" : "";

    /// <summary>"-12.5%" from 8 to 7, and nothing where there was nothing before.</summary>
    public static string Growth(double before, double after) =>
        before > 0 ? FormattableString.Invariant($"{after / before - 1:+0.0%;-0.0%;0.0%}") : "";

    /// <summary>With its sign, unless it rounds to 0.</summary>
    public static string Signed(double value, int decimals) => Math.Round(value, decimals) switch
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

    public static string Change(double? before, double after, int decimals) =>
        Change(before is { } known ? Number(known, decimals) : null, Number(after, decimals));

    /// <summary>"90 → 72", or the one value if there is no other.</summary>
    public static string Change(string? before, string after) =>
        before is null || before == after ? after : $"{before} → {after}";

    public static string Size(Network network, Evaluation evaluation) =>
        $"{Count(network.Controllers.Count, "controller")}, {Number(evaluation.DemandPerHour)} vehicles an hour.";

    public static string Of(Refined refined) =>
        $"On {Count(refined.Seeds, "new seed")} in SUMO, the refined plan had {Number(refined.RefinedDelay, 1)} s of "
        + $"delay a trip, and the unrefined one {Number(refined.UnrefinedDelay, 1)} s. "
        + (refined.Kept ? "The refined plan is kept." : "That is no clear win, so the unrefined plan is kept.");

    /// <summary>Says which model gave the figures.</summary>
    public static string Source(Evaluation evaluation) => evaluation.Model switch
    {
        ModelKind.Ctpdm => "Figures are estimates by cell transmission with platoon dispersion (--model ctpdm).",
        ModelKind.Isolated => "Figures are estimates by Webster's formula, for each junction alone (--model isolated).",
        _ => "Figures are estimates by the default flow model.",
    };
}
