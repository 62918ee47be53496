using System.Globalization;
using System.Xml.Linq;

namespace Stagecraft.Formats.Sumo.Xml;

/// <summary>An XML element. An attribute that is missing or unreadable becomes a fault, and reading goes on.</summary>
internal sealed class SumoElement(string name, Place place, (string Name, string Value)[] attributes, SumoInputLog log)
{
    /// <summary>No time, length or count in a real file comes near this, and sums of such stay finite.</summary>
    private const double Largest = 1e12;

    public string Name => name;

    public Place Place => place;

    public List<SumoElement> Children { get; } = [];

    /// <summary>The text between its tags, if it has any.</summary>
    public string? Content { get; set; }

    public (string Name, string Value)[] Attributes => attributes;

    /// <summary>An attribute's text, or null if it is missing or empty.</summary>
    public string? this[string attribute]
    {
        get
        {
            foreach (var (key, value) in attributes)
            {
                if (key == attribute && value.Length > 0)
                {
                    return value;
                }
            }

            return null;
        }
    }

    public IEnumerable<SumoElement> All(string child) => Children.Where(element => element.Name == child);

    /// <summary>A copy without children, in which these attributes take the place of its own.</summary>
    public SumoElement With((string Name, string Value)[] changed) =>
        new(name, place, [.. changed, .. attributes], log);

    public XElement ToXml() => new(
        name,
        attributes.DistinctBy(attribute => attribute.Name).Where(attribute => attribute.Name != "xmlns")
            .Select(attribute => new XAttribute(attribute.Name, attribute.Value)),
        Children.Select(child => child.ToXml()));

    public void Fault(string problem, string remedy) => log.Fault(place, problem, remedy);

    public void Ignore(string kindAndReason) => log.Ignore(place, kindAndReason);

    /// <summary>Whether the attribute is there. It is a fault if not.</summary>
    public bool Requires(string attribute)
    {
        if (this[attribute] is null)
        {
            Fault($"This <{name}> has no '{attribute}'.", $"Add {attribute}=\"…\".");
        }

        return this[attribute] is not null;
    }

    public string Text(string attribute) => Requires(attribute) ? this[attribute]! : "";

    public string[] Words(string attribute) =>
        this[attribute]?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];

    public bool IsSet(string attribute) =>
        this[attribute]?.ToLowerInvariant() is "1" or "true" or "yes" or "on" or "x" or "t";

    public double? Number(string attribute) => Read(attribute, ParseNumber, "a number, such as 12.5");

    public double? Amount(string attribute) =>
        Read(
            attribute,
            text => ParseNumber(text) is >= 0 and var number ? number : null,
            "a number of 0 or more, such as 12.5");

    public double? Positive(string attribute) =>
        Read(
            attribute,
            text => ParseNumber(text) is >= 1 / Largest and var number ? number : null,
            "a number above 0, such as 12.5");

    public int? Integer(string attribute) => (int?)Read(
        attribute,
        text => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null,
        "a whole number");

    /// <summary>Seconds, written as such or as a clock time.</summary>
    public double? Time(string attribute) =>
        Read(attribute, ParseTime, "seconds, such as 90.5, or a time, such as 07:30:00");

    public static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) <= Largest
            ? number
            : null;

    public static double? ParseTime(string text) => !text.Contains(':')
        ? ParseNumber(text)
        : Array.ConvertAll(text.Split(':'), ParseNumber) switch
        {
            [var hours, var minutes, var seconds] => (hours * 60 + minutes) * 60 + seconds,
            [var days, var hours, var minutes, var seconds] => ((days * 24 + hours) * 60 + minutes) * 60 + seconds,
            _ => null,
        };

    private double? Read(string attribute, Func<string, double?> parse, string expected)
    {
        if (this[attribute] is not { } text)
        {
            return null;
        }

        var value = parse(text);
        if (value is null)
        {
            Fault($"This <{name}> cannot have {attribute}=\"{text}\".", $"Write {expected}.");
        }

        return value;
    }
}
