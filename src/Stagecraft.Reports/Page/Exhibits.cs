using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Plots;

namespace Stagecraft.Reports.Page;

/// <summary>The tables and pictures of a report, each of which can also be saved as a file.</summary>
/// <param name="links">The address of each controller's page, by the controller's tag.</param>
internal sealed class Exhibits(IReadOnlyDictionary<string, string> links)
{
    private readonly List<(string Path, Action<Stream> Write)> files = [];

    /// <summary>Paths are relative, and hold nothing from the input.</summary>
    public IReadOnlyList<(string Path, Action<Stream> Write)> Files => files;

    /// <summary>Null for a table without rows.</summary>
    public TableExhibit? Table(string name, string title, TextTable table)
    {
        if (table.Rows.Count == 0)
        {
            return null;
        }

        files.Add(($"tables/{name}.csv", stream => Spreadsheet.Write(table, stream)));
        return new TableExhibit(name, title, table, links);
    }

    public TableExhibit? Table(string name, JunctionSection junction) =>
        Table(name, $"Junction {junction.Title}. {junction.Summary}", junction.LaneGroups);

    public PictureExhibit Picture(string name, string title, Drawing drawing)
    {
        // Markup takes a fraction of the memory of its elements.
        var picture = new PictureExhibit(name, title, drawing.Markup);
        files.Add(($"pictures/{name}.svg", picture.Write));
        return picture;
    }
}
