using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Stagecraft.Reports.Svg;

/// <summary>An element of an SVG picture. Each way of drawing on it returns the element that was drawn.</summary>
internal partial class SvgElement
{
    protected SvgElement(string name) => Element = new(XNamespace.Get("http://www.w3.org/2000/svg") + name);

    protected XElement Element { get; }

    /// <summary>Sets attributes, except those whose value is null.</summary>
    public SvgElement With(params (string Name, object? Value)[] attributes)
    {
        foreach (var (name, value) in attributes)
        {
            Element.SetAttributeValue(
                name, value switch { double number => Digits(number), string text => ValidInXml(text), _ => value });
        }

        return this;
    }

    /// <summary>Adds a title, which is a tooltip and the text for screen readers.</summary>
    public SvgElement Titled(string title)
    {
        Add("title").Element.Value = ValidInXml(title);
        return this;
    }

    /// <param name="kind">The class by which a page's styles and scripts find it.</param>
    public SvgElement Group(string? kind = null) => Add("g").With(("class", kind));

    public SvgElement Link(string address) => Add("a").With(("href", address));

    /// <summary>A layer with the same coordinates, of which nothing shows outside a box.</summary>
    public SvgElement Window(Pixel corner, double width, double height) => Add("svg").With(
        ("x", corner.X), ("y", corner.Y), ("width", width), ("height", height),
        ("viewBox", $"{Text(corner)} {Digits(width)} {Digits(height)}"));

    public SvgElement Line(LineStyle stroke, params IEnumerable<Pixel> points) => Lines(stroke, [points]);

    public SvgElement Lines(LineStyle stroke, IEnumerable<IEnumerable<Pixel>> lines) => Path(lines).Stroked(stroke);

    /// <summary>Lines in the stroke of the layer that holds them.</summary>
    public SvgElement Path(IEnumerable<IEnumerable<Pixel>> lines) => Add("path").With(("d", Outline(lines, "")));

    /// <summary>A cubic Bézier curve.</summary>
    public SvgElement Curve(LineStyle stroke, Pixel start, Pixel pull, Pixel push, Pixel end) =>
        Add("path").With(("d", $"M{Text(start)}C{Text(pull)} {Text(push)} {Text(end)}")).Stroked(stroke);

    public SvgElement Stroked(LineStyle stroke) => With(
        ("stroke", stroke.Colour), ("stroke-width", Unless(1, stroke.Width)), ("stroke-dasharray", stroke.Dashes),
        ("stroke-opacity", Unless(1, stroke.Opacity)));

    public SvgElement Shape(string colour, double opacity, IEnumerable<Pixel> corners) =>
        Shapes(colour, opacity, [corners]);

    public SvgElement Shapes(string colour, double opacity, IEnumerable<IEnumerable<Pixel>> shapes) =>
        Add("path").With(("d", Outline(shapes, "Z")), ("fill", colour), ("fill-opacity", Unless(1, opacity)));

    public SvgElement Box(string colour, Pixel corner, double width, double height) =>
        Add("rect").With(("x", corner.X), ("y", corner.Y), ("width", width), ("height", height), ("fill", colour));

    /// <summary>One line of text, whose middle is at the height given.</summary>
    public SvgElement Text(string text, Pixel at, TextStyle style)
    {
        var drawn = Add("text").With(
            ("x", at.X), ("y", at.Y + 0.35 * style.Size), ("fill", style.Colour),
            ("font-size", Unless(TextStyle.Label.Size, style.Size)), ("font-weight", style.Bold ? "600" : null),
            ("text-anchor", style.Anchor == Anchor.Start ? null : Wording.Name(style.Anchor)));
        drawn.Element.Value = ValidInXml(text);
        return drawn;
    }

    /// <summary>Lines of text, whose common middle is at the height given.</summary>
    public void Text(string[] lines, Pixel at, TextStyle style)
    {
        foreach (var (place, line) in lines.Index())
        {
            Text(line, at.Moved(0, 1.25 * style.Size * (place - (lines.Length - 1) / 2.0)), style);
        }
    }

    /// <summary>Two coordinates, as an attribute takes them.</summary>
    public static string Text(Pixel point) => $"{Digits(point.X)} {Digits(point.Y)}";

    private SvgElement Add(string name)
    {
        var layer = new SvgElement(name);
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

    /// <summary>Replaces what XML cannot hold: control codes, and by encoding, lone surrogates.</summary>
    private static string ValidInXml(string text) =>
        NotInXml().Replace(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)), "\uFFFD");

    [GeneratedRegex(@"[\p{Cc}\uFFFE\uFFFF]")]
    private static partial Regex NotInXml();
}
