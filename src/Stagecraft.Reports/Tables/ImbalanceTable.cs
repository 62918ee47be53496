using Stagecraft.Networks;

namespace Stagecraft.Reports.Tables;

/// <summary>Shows where counts do not balance between junctions.</summary>
internal static class ImbalanceTable
{
    public static TextTable Of(IEnumerable<Imbalance> imbalances) => new(
        [
            Column.Text("Approach"),
            Column.Number("From upstream (PCU/h)"),
            Column.Number("At the stop line (PCU/h)"),
            Column.Number("Difference"),
        ],
        [.. imbalances.Select(Row)]);

    private static string[] Row(Imbalance imbalance) =>
    [
        imbalance.Approach,
        Wording.Number(imbalance.Upstream),
        Wording.Number(imbalance.AtStopLine),
        $"{(imbalance.Difference > 0 ? "+" : "")}{Wording.Number(imbalance.Difference)}",
    ];
}
