using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>Writes programmes as an additional file, which SUMO loads with <c>-a</c>.</summary>
/// <remarks>One that was read from a file is written as it came, but for its name and its offset.</remarks>
internal static class SignalsFile
{
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Indent = true,
        IndentChars = "    ",
        NewLineChars = "\n",
    };

    public static void Write(IEnumerable<Programme> programmes, Stream output) =>
        Write(programmes.Select(ElementOf), output);

    /// <summary>Writes programmes and their detectors.</summary>
    public static void Write(IEnumerable<XElement> elements, Stream output)
    {
        using var xml = XmlWriter.Create(output, Settings);
        xml.WriteStartElement("additional");
        foreach (var element in elements)
        {
            element.WriteTo(xml);
        }

        xml.WriteEndElement();
        xml.WriteWhitespace("\n");
    }

    public static XElement ElementOf(Programme programme)
    {
        var logic = programme.Source?.ToXml() ?? NewElement(programme);
        logic.SetAttributeValue("programID", programme.Name);
        logic.SetAttributeValue("offset", Seconds(programme.Offset));
        return logic;
    }

    private static XElement NewElement(Programme programme) => new(
        "tlLogic",
        new XAttribute("id", programme.Controller),
        new XAttribute("type", programme.Type),
        programme.Phases.Select(phase => new XElement(
            "phase", new XAttribute("duration", Seconds(phase.Duration)), new XAttribute("state", phase.State))));

    private static string Seconds(double seconds) => seconds.ToString("0.###", CultureInfo.InvariantCulture);
}
