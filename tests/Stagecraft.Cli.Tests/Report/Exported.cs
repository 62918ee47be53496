using System.Globalization;
using System.Xml.Linq;

namespace Stagecraft.Cli.Tests.Report;

/// <summary>Reads back what <c>--export</c> wrote into a folder.</summary>
internal sealed class Exported(string folder)
{
    /// <summary>The rows below the headings, for a table that has no comma in a cell.</summary>
    public string[][] Table(string name) => [.. Lines(name).Skip(1).Select(line => line.Split(','))];

    public string[] Lines(string name) => File.ReadAllLines(Path.Combine(folder, "tables", $"{name}.csv"));

    public XElement Picture(string name) => XElement.Load(Path.Combine(folder, "pictures", $"{name}.svg"));

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static IEnumerable<XElement> OfClass(XElement picture, string kind) =>
        picture.Descendants().Where(element => (string?)element.Attribute("class") == kind);

    /// <summary>The points of each line or shape of a path.</summary>
    public static List<(double X, double Y)[]> Figures(XElement path) =>
    [
        .. from figure in path.Attribute("d")!.Value.Split('M', StringSplitOptions.RemoveEmptyEntries)
           let numbers = figure.TrimEnd('Z').Split(' ', 'C').Select(Number)
           select numbers.Chunk(2).Select(pair => (pair[0], pair[1])).ToArray(),
    ];
}
