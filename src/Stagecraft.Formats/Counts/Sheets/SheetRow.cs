namespace Stagecraft.Formats.Counts.Sheets;

/// <summary>One row of a sheet.</summary>
/// <param name="Line">Its line in the file, or its number in the sheet, from 1.</param>
/// <param name="Cells">Its cells from the left.</param>
internal sealed record SheetRow(int Line, string[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.Length == 0);

    /// <summary>A cell's text, which is empty where there is no such cell.</summary>
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";
}
