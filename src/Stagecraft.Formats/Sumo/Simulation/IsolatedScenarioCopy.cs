using System.Text;
using System.Xml;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Simulation;

/// <summary>Copies a scenario into a work folder, so changed that SUMO writes nothing outside that folder.</summary>
/// <remarks>
/// Every output that an element or a parameter names goes to SUMO's null device. A file that an element reads may name
/// outputs too, so it is copied in the same way. <see cref="RunOptionFilter"/> does the same for the options.
/// </remarks>
internal sealed class IsolatedScenarioCopy(WorkFolder folder)
{
    public const string NullDevice = "NUL";

    private static readonly XmlReaderSettings Reading = new()
    {
        // A DTD could give a detector a default file.
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    private static readonly XmlWriterSettings Writing = new() { Encoding = new UTF8Encoding(false) };

    /// <summary>The name of the copy of each further file, by the full path of the original.</summary>
    private readonly Dictionary<string, string> copies = [];

    /// <summary>Whether a vehicle type has a scale under 1, by which SUMO leaves some of its vehicles out.</summary>
    public bool ScalesDemandDown { get; private set; }

    /// <summary>Saves one of the scenario's XML files under this name.</summary>
    /// <exception cref="InputException">It is not XML, or a file that it reads is missing.</exception>
    public void Save(ScenarioFile file, string name)
    {
        var origin = file.Path ?? name;
        try
        {
            using var text = InputFile.Decode(new MemoryStream(file.Content()), origin, InputFile.StreamedLimit);
            using var reader = XmlReader.Create(new XmlVersionFilter(text), Reading);
            using var writer = XmlWriter.Create(folder.PathOf(name), Writing);
            Copy(reader, writer, Path.GetDirectoryName(origin) ?? "");
        }
        catch (XmlException error)
        {
            throw InputFile.Refusal(
                origin, $"This is not well-formed XML: {error.Message}", "Mend it, or have SUMO write it again.");
        }
    }

    /// <summary>Copies a further file that the scenario reads, once, and returns the copy's name.</summary>
    public string Add(string path, bool isXml)
    {
        if (copies.TryGetValue(Path.GetFullPath(path), out var known))
        {
            return known;
        }

        var name = copies[Path.GetFullPath(path)] = $"input-{copies.Count + 1}.{(isXml ? "xml" : "txt")}";
        var file = new ScenarioFile(() => InputFile.ReadBytes(path, InputFile.StreamedLimit)) { Path = path };
        if (isXml)
        {
            Save(file, name);
        }
        else
        {
            File.WriteAllBytes(folder.PathOf(name), file.Content());
        }

        return name;
    }

    /// <summary>Parameters such as a programme's <c>file</c> and a vehicle's <c>device.ssm.file</c>.</summary>
    private static bool NamesOutput(string key) => key.Split('.', '-')[^1] is "file" or "output";

    private void Copy(XmlReader reader, XmlWriter writer, string origin)
    {
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                var isEmpty = reader.IsEmptyElement;
                writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
                CopyAttributes(reader, writer, origin);
                if (isEmpty)
                {
                    writer.WriteEndElement();
                }
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                writer.WriteEndElement();
            }
            else if (reader.Depth > 0 && reader.HasValue)
            {
                writer.WriteString(reader.Value);
            }
        }
    }

    private void CopyAttributes(XmlReader reader, XmlWriter writer, string origin)
    {
        var (element, key) = (reader.LocalName, reader.GetAttribute("key") ?? "");
        ScalesDemandDown |= element == "vType" && SumoElement.ParseNumber(reader.GetAttribute("scale") ?? "") < 1;
        while (reader.MoveToNextAttribute())
        {
            var value = (element, reader.LocalName) switch
            {
                _ when reader.Value is "" => "",
                ("include", "href") or ("calibrator" or "rerouter" or "variableSpeedSign", "file") =>
                    Add(Path.Combine(origin, reader.Value), isXml: true),
                (_, "edgesFile") => Add(Path.Combine(origin, reader.Value), isXml: false),
                (_, "file" or "output") or ("timedEvent", "dest") => NullDevice,
                ("param", "value") when NamesOutput(key) => NullDevice,

                // A vehicle that opts out of being measured would not count, so SUMO gets a key that it does not know.
                ("param", "key") when RunOptionFilter.ChoosesMeasuredVehicles(key) => "unused",
                _ => reader.Value,
            };
            writer.WriteAttributeString(reader.Prefix, reader.LocalName, reader.NamespaceURI, value);
        }
    }
}
