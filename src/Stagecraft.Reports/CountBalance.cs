using Stagecraft.Networks;

namespace Stagecraft.Reports;

/// <summary>Shows where counts do not balance between junctions.</summary>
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

    public static TextTable Table(IReadOnlyList<Imbalance> imbalances) => new(
        [
            Column.Text("Approach"),
            Column.Number("From upstream (PCU/h)"),
            Column.Number("At the stop line (PCU/h)"),
            Column.Number("Difference"),
        ],
        [.. imbalances.Select(Row)]);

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

    private static string[] Row(Imbalance imbalance) =>
    [
        imbalance.Approach,
        Wording.Number(imbalance.Upstream),
        Wording.Number(imbalance.AtStopLine),
        $"{(imbalance.Difference > 0 ? "+" : "")}{Wording.Number(imbalance.Difference)}",
    ];
}
