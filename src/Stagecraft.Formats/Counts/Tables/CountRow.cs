using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>One row's counts.</summary>
internal sealed record CountRow(Sheet Sheet, RowTime Time, CountCell[] Cells);

/// <summary>One count.</summary>
/// <param name="Turn">The turn that was counted.</param>
/// <param name="Class">Null if the file does not say.</param>
/// <param name="Count">Vehicles: null for a blank, and NaN for a marked gap.</param>
/// <param name="IsHourly">Whether it is vehicles an hour, and not vehicles in its interval.</param>
internal readonly record struct CountCell(CountedTurn Turn, VehicleClass? Class, double? Count, bool IsHourly);

/// <summary>A junction's rows, in the order of the file.</summary>
/// <param name="Sheet">The sheet that holds them, or the first of the sheets.</param>
/// <param name="Label">What the sheet calls the junction.</param>
/// <param name="TitleInterval">Minutes in each interval, if a title gives them.</param>
/// <param name="Rows">Each has at least one cell.</param>
internal sealed record JunctionRows(Sheet Sheet, JunctionLabel Label, int? TitleInterval, List<CountRow> Rows)
{
    public bool HasClasses => Rows.Exists(row => Array.Exists(row.Cells, cell => cell.Class is not null));
}
