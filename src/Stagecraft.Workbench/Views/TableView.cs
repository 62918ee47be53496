using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>Puts a table into the form that the page's script draws.</summary>
internal static class TableView
{
    private const int MostRows = 4000;

    /// <summary>Null if the table has no rows.</summary>
    /// <param name="title">Its caption.</param>
    /// <param name="table">Its text.</param>
    /// <param name="links">The address that each controller's tag leads to; null for no links.</param>
    public static object? Of(string title, TextTable table, Dictionary<string, string>? links = null)
    {
        var rows = table.Rows.Take(MostRows).Select(Row).ToList();
        return rows.Count == 0 ? null : new { Title = title, table.Columns, Rows = rows };

        object Row(string[] cells, int place) => new
        {
            Cells = cells.Zip(table.Columns, Cell),
            IsTotal = table.Totals.Contains(place),
            Picture = table.Pictures.ElementAtOrDefault(place),
        };

        object Cell(string text, Column column) => new
        {
            Text = text,
            Kind = column.CssClassOf(text),
            Link = column.NamesControllers ? links?.GetValueOrDefault(text) : null,
        };
    }
}
