using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>A row of a header that names classes of vehicle, above the turns or under them.</summary>
internal static class VehicleClassRow
{
    public static bool Is(SheetRow row)
    {
        var labels = row.Cells.Where(cell => cell.Length > 0 && ColumnRoles.Of(cell) is null).Distinct().ToList();
        return labels.Count > 1 && labels.TrueForAll(label => VehicleClass.Of(label) is not null)
            && labels.Exists(label => VehicleClass.Of(label)!.Kind == ClassKind.Motor);
    }

    /// <summary>The row of turns with their classes added, where a class stands over the first of its turns.</summary>
    public static SheetRow Over(SheetRow classes, SheetRow turns) => turns with
    {
        Cells =
        [
            .. turns.Cells.Select((cell, column) =>
                IsTurn(cell) && Spanning(classes, column) is var name && VehicleClass.Of(name) is not null
                    ? $"{cell} {Essence(name)}"
                    : cell),
        ],
    };

    /// <summary>The same where a turn stands over the first of its classes.</summary>
    public static SheetRow Under(SheetRow turns, SheetRow classes) => classes with
    {
        Cells =
        [
            .. classes.Cells.Select((cell, column) => VehicleClass.Of(cell) is null
                ? cell.Length > 0 ? cell : turns[column]
                : $"{Spanning(turns, column)} {Essence(cell)}"),
        ],
    };

    private static bool IsTurn(string cell) =>
        TurnHeadings.TurnOf(cell) is not null || TurnHeadings.BothOf(cell) is not null;

    private static string Essence(string name) => VehicleClass.Split(name).Class!.Name;

    /// <summary>The nearest text at or before a column, as a merged cell leaves it.</summary>
    private static string Spanning(SheetRow row, int column) =>
        row.Cells.Take(column + 1).LastOrDefault(cell => cell.Length > 0, "");
}
