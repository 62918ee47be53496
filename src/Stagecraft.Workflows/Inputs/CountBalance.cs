using Stagecraft.Networks;
using Stagecraft.Reports;

namespace Stagecraft.Workflows;

/// <summary>Warns where counts do not balance between junctions.</summary>
internal static class CountBalance
{
    /// <summary>The GEH statistic from which two hourly counts are commonly taken to disagree.</summary>
    private const double LargeGeh = 5;

    /// <summary>One warning that sums the differences up, if any is too large for chance.</summary>
    public static string[] Warnings(IReadOnlyList<Imbalance> imbalances) =>
        imbalances.Any(IsLarge) ? Summary(imbalances) : [];

    /// <summary>The same as a note, if all are small. Real counts never balance exactly.</summary>
    public static string[] Notes(IReadOnlyList<Imbalance> imbalances) =>
        imbalances.Any(IsLarge) ? [] : Summary(imbalances);

    private static bool IsLarge(Imbalance imbalance) =>
        Math.Abs(imbalance.Difference) >= LargeGeh * Math.Sqrt((imbalance.Upstream + imbalance.AtStopLine) / 2);

    private static string[] Summary(IReadOnlyList<Imbalance> imbalances)
    {
        if (imbalances.MaxBy(imbalance => Math.Abs(imbalance.Difference)) is not { } largest)
        {
            return [];
        }

        var joining = imbalances.Sum(imbalance => Math.Max(0, imbalance.Difference));
        var leaving = imbalances.Sum(imbalance => Math.Max(0, -imbalance.Difference));
        return
        [
            $"Counts do not balance on {Wording.Count(imbalances.Count, "approach", "approaches")}, most of all on " +
            $"'{largest.Approach}': {Wording.Number(joining)} PCU an hour are taken to join between junctions, and " +
            $"{Wording.Number(leaving)} to leave. 'stagecraft check' lists them.",
        ];
    }
}
