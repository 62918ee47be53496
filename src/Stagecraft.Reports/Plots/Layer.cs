using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Stagecraft.Reports.Plots;

/// <summary>An element of an SVG picture. Each way of drawing on it returns the element that was drawn.</summary>
internal partial class Layer
{
    protected Layer(string name) => Element = new(XNamespace.Get("http://www.w3.org/2000/svg") + name);

    protected XElement Element { get; }

    /// <summary>Sets attributes, but for those whose value is null.</summary>
    public Layer With(params (string Name, object? Value)[] attributes)
    {
        foreach (var (name, value) in attributes)
        {
            Element.SetAttributeValue(
                name, value switch { double number => Digits(number), string text => Legible(text), _ => value });
        }

        return this;
    }

    /// <summary>Names it, for a pointer that rests on it and for readers who cannot see it.</summary>
    public Layer Titled(string title)
    {
        Add("title").Element.Value = Legible(title);
        return this;
    }

    /// <param name="kind">The class by which a page's styles and scripts find it.</param>
    public Layer Group(string? kind = null) => Add("g").With(("class", kind));

    public Layer Link(string address) => Add("a").With(("href", address));

    /// <summary>A layer with the same coordinates, of which nothing shows outside a box.</summary>
    public Layer Window(Pixel corner, double width, double height) => Add("svg").With(
        ("x", corner.X), ("y", corner.Y), ("width", width), ("height", height),
        ("viewBox", $"{Text(corner)} {Digits(width)} {Digits(height)}"));

    public Layer Line(Pen pen, params IEnumerable<Pixel> points) => Lines(pen, [points]);

    public Layer Lines(Pen pen, IEnumerable<IEnumerable<Pixel>> lines) => Path(lines).Stroked(pen);

    /// <summary>Lines in the pen of the layer that holds them.</summary>
    public Layer Path(IEnumerable<IEnumerable<Pixel>> lines) => Add("path").With(("d", Outline(lines, "")));

    /// <summary>A cubic Bézier curve.</summary>
    public Layer Curve(Pen pen, Pixel start, Pixel pull, Pixel push, Pixel end) =>
        Add("path").With(("d", $"M{Text(start)}C{Text(pull)} {Text(push)} {Text(end)}")).Stroked(pen);

    public Layer Stroked(Pen pen) => With(
        ("stroke", pen.Colour), ("stroke-width", Unless(1, pen.Width)), ("stroke-dasharray", pen.Dashes),
        ("stroke-opacity", Unless(1, pen.Opacity)));

    public Layer Shape(string colour, double opacity, IEnumerable<Pixel> corners) => Shapes(colour, opacity, [corners]);

    public Layer Shapes(string colour, double opacity, IEnumerable<IEnumerable<Pixel>> shapes) =>
        Add("path").With(("d", Outline(shapes, "Z")), ("fill", colour), ("fill-opacity", Unless(1, opacity)));

    public Layer Box(string colour, Pixel corner, double width, double height) =>
        Add("rect").With(("x", corner.X), ("y", corner.Y), ("width", width), ("height", height), ("fill", colour));

    /// <summary>One line of text, whose middle is at the height given.</summary>
    public Layer Text(string text, Pixel at, TextStyle lettering)
    {
        var drawn = Add("text").With(
            ("x", at.X), ("y", at.Y + 0.35 * lettering.Size), ("fill", lettering.Colour),
            ("font-size", Unless(TextStyle.Label.Size, lettering.Size)), ("font-weight", lettering.Bold ? "600" : null),
            ("text-anchor", lettering.Anchor == Anchor.Start ? null : Wording.Name(lettering.Anchor)));
        drawn.Element.Value = Legible(text);
        return drawn;
    }

    /// <summary>Lines of text, whose common middle is at the height given.</summary>
    public void Text(string[] lines, Pixel at, TextStyle lettering)
    {
        foreach (var (place, line) in lines.Index())
        {
            Text(line, at.Moved(0, 1.25 * lettering.Size * (place - (lines.Length - 1) / 2.0)), lettering);
        }
    }

    /// <summary>Two coordinates, as an attribute takes them.</summary>
    public static string Text(Pixel point) => $"{Digits(point.X)} {Digits(point.Y)}";

    private Layer Add(string name)
    {
        var layer = new Layer(name);
        Element.Add(layer.Element);
        return layer;
    }

    private static string Outline(IEnumerable<IEnumerable<Pixel>> lines, string ending) => string.Concat(
        from line in lines
        let points = string.Join(' ', line.Select(Text))
        where points.Length > 0
        select $"M{points}{ending}");

    private static double? Unless(double usual, double value) => value == usual ? null : value;

    private static string Digits(double number) => Math.Round(number, 2).ToString(CultureInfo.InvariantCulture);

    /// <summary>Encoding replaces half a surrogate pair, which XML cannot hold either.</summary>
    private static string Legible(string text) =>
        NotInXml().Replace(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)), "\uFFFD");

    [GeneratedRegex(@"[\p{Cc}\uFFFE\uFFFF]")]
    private static partial Regex NotInXml();
}
