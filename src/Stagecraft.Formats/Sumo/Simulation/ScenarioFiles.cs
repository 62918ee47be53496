using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Stagecraft.Formats.Sumo.Simulation;

/// <summary>All that makes a scenario, ready to be saved in any folder under any name.</summary>
/// <param name="Net">The network.</param>
/// <param name="Routes">The route files.</param>
/// <param name="Additionals">The additional files, in the order in which they load.</param>
internal sealed record ScenarioFiles(
    ScenarioFile Net, IReadOnlyList<ScenarioFile> Routes, IReadOnlyList<ScenarioFile> Additionals)
{
    /// <summary>The configuration's other options. Of two with one name, the first holds.</summary>
    public IReadOnlyList<(string Name, string Value)> Settings { get; init; } = [];

    /// <summary>An additional file of signal programmes, which loads last.</summary>
    public ScenarioFile? Signals { get; init; }

    /// <summary>A scenario's own files, with its settings but not its outputs.</summary>
    public static ScenarioFiles Of(SumoConfiguration configuration)
    {
        var (routes, additionals) = (configuration.Routes.Select(Copy), configuration.Additionals.Select(Copy));
        var times = Time("begin", configuration.Begin).Concat(Time("end", configuration.End));
        return new(Copy(configuration.Net), [.. routes], [.. additionals])
        {
            Settings = [.. times, .. configuration.Behaviour],
        };

        ScenarioFile Copy(string file) =>
            new(() => configuration.ContentOf(file), Path.GetExtension(file) == ".gz") { Path = file };

        static (string, string)[] Time(string name, double? seconds) =>
            seconds is null ? [] : [(name, XmlConvert.ToString(seconds.Value))];
    }

    /// <summary>The same files, named as they are once unzipped.</summary>
    public ScenarioFiles Unzipped() => this with
    {
        Net = Net with { IsZipped = false },
        Routes = [.. Routes.Select(file => file with { IsZipped = false })],
        Additionals = [.. Additionals.Select(file => file with { IsZipped = false })],
    };

    public static byte[] BytesOf(XElement root)
    {
        using var bytes = new MemoryStream();
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using (var writer = XmlWriter.Create(bytes, settings))
        {
            root.Save(writer);
        }

        bytes.WriteByte((byte)'\n');
        return bytes.ToArray();
    }

    /// <summary>Every file with its name, which is after the configuration's. That one comes last.</summary>
    public List<(string Name, ScenarioFile File)> Named(string configuration)
    {
        // SUMO splits lists of files at commas and the like, and reads % as an escape.
        var stem = string.Concat(Path.GetFileNameWithoutExtension(configuration)
            .Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '.' ? letter : '_'));
        var (net, routes) = (Numbered([Net], "net"), Numbered(Routes, "rou"));
        List<(string Name, ScenarioFile File)> additionals =
            [.. Numbered(Additionals, "add"), .. Numbered(Signals is null ? [] : [Signals], "signals.add")];
        (string Name, string Value)[] inputs =
            [("net-file", List(net)), ("route-files", List(routes)), ("additional-files", List(additionals))];
        var options =
            from option in inputs.UnionBy(Settings, option => option.Name)
            where option.Value != ""
            select new XElement(option.Name, new XAttribute("value", option.Value));
        var root = new XElement("configuration", options);
        return [.. net, .. routes, .. additionals, (configuration, ScenarioFile.Of(BytesOf(root)))];

        List<(string, ScenarioFile)> Numbered(IReadOnlyList<ScenarioFile> files, string kind) =>
        [
            .. from file in files.Index()
               let number = files.Count > 1 ? $".{file.Index + 1}" : ""
               select ($"{stem}{number}.{kind}.xml{(file.Item.IsZipped ? ".gz" : "")}", file.Item),
        ];

        static string List(List<(string Name, ScenarioFile)> files) =>
            string.Join(',', files.Select(file => file.Name));
    }
}
