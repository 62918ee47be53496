using System.Text;
using Stagecraft.Reports.Svg;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Page;

/// <summary>The tables and pictures of a report, each of which can also be saved as a file.</summary>
/// <param name="links">The address of each controller's page, by the controller's tag.</param>
internal sealed class PageContents(IReadOnlyDictionary<string, string> links)
{
    private readonly List<(string Path, Action<Stream> Write)> files = [];

    /// <summary>Paths are relative, and hold nothing from the input.</summary>
    public IReadOnlyList<(string Path, Action<Stream> Write)> Files => files;

    /// <summary>Null for a table without rows.</summary>
    public PageTable? Table(string name, string title, TextTable table)
    {
        if (table.Rows.Count == 0)
        {
            return null;
        }

        files.Add(($"tables/{name}.csv", table.WriteCsv));
        return new PageTable(name, title, table, links);
    }

    public PageTable? Table(string name, JunctionSection junction) =>
        Table(name, $"Junction {junction.Title}. {junction.Summary}", junction.LaneGroups);

    /// <summary>Only its markup is kept, which takes a fraction of the memory of its elements.</summary>
    public PagePicture Picture(string name, string title, SvgDrawing drawing)
    {
        var picture = new PagePicture(name, title, drawing.Markup);
        AddSvgFile(name, picture.Markup);
        return picture;
    }

    public void AddSvgFile(string name, string markup) =>
        files.Add(($"pictures/{name}.svg", stream => stream.Write(Encoding.UTF8.GetBytes(markup))));
}
