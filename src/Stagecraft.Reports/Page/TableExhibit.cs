namespace Stagecraft.Reports.Page;

/// <summary>A table on the page.</summary>
/// <param name="Name">That of its file, without the extension.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Table">Its text.</param>
/// <param name="Links">The address of each controller's page, by the controller's tag.</param>
internal sealed record TableExhibit(
    string Name, string Title, TextTable Table, IReadOnlyDictionary<string, string> Links)
{
    public const int MostRows = 4000;

    /// <summary>A picture for the end of each row, if they have any.</summary>
    public IReadOnlyList<PictureExhibit?> Pictures { get; init; } = [];

    /// <summary>How many rows are only in the file that is exported.</summary>
    public int Omitted => Math.Max(0, Table.Rows.Count - MostRows);

    public IEnumerable<ShownRow> Rows => Table.Rows.Take(MostRows).Select((row, place) => new ShownRow(
        [.. row.Zip(Table.Columns, Cell)], Table.Totals.Contains(place), Pictures.ElementAtOrDefault(place)?.Markup));

    /// <summary>The rows that are shown, as an address that holds their file.</summary>
    public string Download
    {
        get
        {
            using var file = new MemoryStream();
            Spreadsheet.Write(Table with { Rows = [.. Table.Rows.Take(MostRows)] }, file);
            return $"data:text/csv;base64,{Convert.ToBase64String(file.ToArray())}";
        }
    }

    /// <summary>Figures and pairs stay in one line, and an id of great length may break anywhere.</summary>
    private static string? KindOf(string text, Column column) =>
        text.Length == 0 ? null
        : column.Numeric ? "n"
        : text.Contains(" → ") ? "pair"
        : text.Split(' ').Any(word => word.Length > 18) ? "long"
        : null;

    private ShownCell Cell(string text, Column column) =>
        new(text, KindOf(text, column), column.NamesControllers ? Links.GetValueOrDefault(text) : null);
}

internal sealed record ShownRow(ShownCell[] Cells, bool IsTotal, string? Picture);

internal sealed record ShownCell(string Text, string? Kind, string? Link);
