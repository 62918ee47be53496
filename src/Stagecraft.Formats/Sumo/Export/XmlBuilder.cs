using System.Globalization;
using System.Xml.Linq;

namespace Stagecraft.Formats.Sumo.Export;

/// <summary>Builds the elements of SUMO's files.</summary>
internal static class XmlBuilder
{
    /// <summary>An attribute with no value is left out.</summary>
    public static XElement Element(string name, params (string Name, object? Value)[] attributes) => new(
        name,
        from attribute in attributes
        where attribute.Value is not null
        select new XAttribute(attribute.Name, attribute.Value is double number ? Text(number) : attribute.Value));

    public static XElement Holding(this XElement parent, IEnumerable<XElement> children)
    {
        parent.Add(children);
        return parent;
    }

    public static string Text(double number) => number.ToString("0.########", CultureInfo.InvariantCulture);
}
