using Stagecraft.Formats.Counts.Sheets;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>In a header of two rows, tells which label above each turn belongs to.</summary>
internal static class TwoRowHeader
{
    /// <summary>
    /// A label stands over the first of its turns, as a merged cell does, or else over the last or the middle one.
    /// The right reading gives every turn a label, and no label a turn twice.
    /// </summary>
    /// <returns>Each turn's label by its column, or null if no reading is right.</returns>
    public static Dictionary<int, string>? Of(SheetRow lower, SheetRow upper)
    {
        var turns = Columns(lower, cell => TurnOf(cell).Turn is not null);
        var labels = Columns(upper, cell => cell.Length > 0 && ColumnRoles.Of(cell) is null);
        Func<int, int>[] readings =
        [
            turn => labels.LastOrDefault(label => label <= turn, -1),
            turn => labels.FirstOrDefault(label => label >= turn, -1),
            turn => Nearest(labels, turn),
        ];
        var right = readings.FirstOrDefault(labelOf => turns.TrueForAll(turn => labelOf(turn) >= 0)
            && turns.DistinctBy(turn => (labelOf(turn), TurnOf(lower[turn]))).Count() == turns.Count);
        return right is null ? null : turns.ToDictionary(turn => turn, turn => upper[right(turn)]);
    }

    private static ((Turn, Sharpness)? Turn, VehicleClass? Class, string Part) TurnOf(string heading)
    {
        var (vehicles, rest) = VehicleClass.Split(heading);
        return (TurnHeadings.TurnOf(rest), vehicles, TurnHeadings.PartOf(rest));
    }

    private static List<int> Columns(SheetRow row, Func<string, bool> holds) =>
        [.. Enumerable.Range(0, row.Cells.Length).Where(column => holds(row[column]))];

    /// <summary>-1 if two are as near.</summary>
    private static int Nearest(List<int> labels, int turn) =>
        labels.GroupBy(label => Math.Abs(label - turn)).MinBy(near => near.Key)?.ToList() is [var only] ? only : -1;
}
