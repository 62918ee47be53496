namespace Stagecraft.Reports.Page;

/// <summary>A table on the page.</summary>
/// <param name="Name">That of its file, without the extension.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Table">Its text.</param>
/// <param name="Links">The address of each controller's page, by the controller's tag.</param>
internal sealed record PageTable(
    string Name, string Title, TextTable Table, IReadOnlyDictionary<string, string> Links)
{
    private const int MostRows = 4000;

    /// <summary>How many rows are only in the file that is exported.</summary>
    public int Omitted => Math.Max(0, Table.Rows.Count - MostRows);

    public IEnumerable<ShownRow> Rows => Table.Rows.Take(MostRows).Select((row, place) => new ShownRow(
        [.. row.Zip(Table.Columns, Cell)], Table.Totals.Contains(place), Table.Pictures.ElementAtOrDefault(place)));

    /// <summary>The rows that are shown, as a data URL of their CSV file.</summary>
    public string Download
    {
        get
        {
            using var file = new MemoryStream();
            (Table with { Rows = [.. Table.Rows.Take(MostRows)] }).WriteCsv(file);
            return $"data:text/csv;base64,{Convert.ToBase64String(file.ToArray())}";
        }
    }

    private ShownCell Cell(string text, Column column) =>
        new(text, column.CssClassOf(text), column.NamesControllers ? Links.GetValueOrDefault(text) : null);
}

internal sealed record ShownRow(ShownCell[] Cells, bool IsTotal, string? Picture);

internal sealed record ShownCell(string Text, string? Kind, string? Link);
