using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Stagecraft.Reports.Svg;

/// <summary>An SVG picture that needs no other file. Lengths are pixels, from the top left corner.</summary>
internal sealed class SvgDrawing : SvgElement
{
    /// <summary>The width of a page's widest pictures.</summary>
    public const double FullWidth = 980;

    /// <summary>The title is for readers who cannot see the picture.</summary>
    public SvgDrawing(double width, double height, string title)
        : base("svg")
    {
        With(
            ("width", width), ("height", height), ("viewBox", $"0 0 {Text(new Pixel(width, height))}"), ("role", "img"),
            ("font-family", "system-ui, sans-serif"), ("font-size", TextStyle.Label.Size), ("fill", "none"),
            ("stroke-linejoin", "round"));
        Titled(title);
        Box(Colours.White, default, width, height);
    }

    /// <summary>As it stands within a web page.</summary>
    public string Markup => Element.ToString(SaveOptions.DisableFormatting);

    /// <summary>Tells a page that lets times be dragged how many pixels a second takes.</summary>
    public void NoteTimeScale(Func<double, double> place) =>
        With(("data-second", XmlConvert.ToString(place(1) - place(0))));

    /// <summary>Writes UTF-8, and leaves the stream open.</summary>
    public void Write(Stream stream)
    {
        var settings = new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding() };
        using var writer = XmlWriter.Create(stream, settings);
        Element.Save(writer);
    }
}
