using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Coverage;
using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo;

/// <summary>What a <c>.sumocfg</c> says: which files make the scenario, and when it runs.</summary>
internal sealed record SumoConfiguration(string Net)
{
    private static readonly string[] Endings = [".sumocfg", ".sumocfg.gz", ".cfg", ".cfg.gz"];

    /// <summary>Other names of the options that are read, and options for logs, seeds and remote control.</summary>
    private static readonly string[] NotBehaviour =
    [
        "net", "n", "routes", "r", "additional", "a", "b", "e", "X", "W", "log", "l", "log-file", "message-log",
        "error-log", "random", "srand", "remote-port", "num-clients", "human-readable-time", "H", "summary", "tripinfo",
    ];

    private static readonly string[] OutputWords = ["output", "dump", "save-", "gui", "vehroute"];

    public IReadOnlyList<string> Routes { get; init; } = [];

    public IReadOnlyList<string> Additionals { get; init; } = [];

    /// <summary>Route files that it names, but that the caller has given others for.</summary>
    public IReadOnlyList<string> ReplacedRoutes { get; init; } = [];

    /// <summary>Files that its own include, once those have been read.</summary>
    public IReadOnlyList<string> Included { get; init; } = [];

    /// <summary>Whether some flow's rate depends on the end, once the files have been read.</summary>
    public bool HasOpenFlows { get; init; }

    public IEnumerable<string> Files => [Net, .. Additionals, .. Routes, .. ReplacedRoutes, .. Included];

    public double? Begin { get; init; }

    public double? End { get; init; }

    /// <summary>The factor on all demand.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Its other options that bear on how traffic behaves, such as the step length.</summary>
    public IReadOnlyList<(string Name, string Value)> Behaviour { get; init; } = [];

    /// <summary>Whether a trip that names both edges and districts goes by the districts.</summary>
    public bool PrefersDistricts { get; private init; }

    /// <summary>Whether SUMO reads route files bit by bit, and so needs them in order of departure.</summary>
    public bool StreamsRoutes { get; private init; } = true;

    /// <summary>All that it sets.</summary>
    public ConfigurationOptions Options { get; private init; } = new();

    /// <summary>SUMO takes a configuration under any name.</summary>
    public static bool IsConfiguration(string path) =>
        Endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
        || XmlFile.RootName(path) is "configuration" or "sumoConfiguration";

    public static SumoConfiguration Read(string path, SumoInputLog log)
    {
        var options = ConfigurationOptions.Read(path, log);
        var nets = options.Files("net-file", "net", "n");
        if (nets.Count != 1)
        {
            log.Fault(
                options.Find("net-file", "net", "n")?.Place ?? new Place(path, null),
                nets.Count == 0 ? "The configuration names no network." : "The configuration names several networks.",
                "Name one, as in <net-file value=\"city.net.xml\"/>.");
        }

        var districts = options.Find("with-taz", "device.rerouting.with-taz", "device.routing.with-taz");
        var configuration = new SumoConfiguration(nets.FirstOrDefault(""))
        {
            Options = options,
            Routes = options.Files("route-files", "routes", "r"),
            Additionals = options.Files("additional-files", "additional", "a"),
            Begin = options.Find("begin", "b")?.Time("value"),
            End = options.Find("end", "e")?.Time("value") is >= 0 and var end ? end : null, // "No end" is -1.
            Scale = options.Find("scale")?.Amount("value") ?? 1,
            PrefersDistricts = districts?.IsSet("value") ?? false,
            StreamsRoutes = options.Find("route-steps", "s")?.Time("value") is null or > 0,
            Behaviour = [.. options.All.Where(IsBehaviour).Select(option => (option.Name, option.Text("value")))],
        };
        if (configuration.End < (configuration.Begin ?? 0) + 1)
        {
            options.Find("end", "e")!.Fault(
                "The simulation ends before it has run for a second.", "Make 'end' later than 'begin'.");
        }

        log.ThrowIfFaulty();
        CoverageCheck.CheckOptions(options.All, log);
        return configuration;
    }

    /// <summary>This configuration with whatever the caller gives in place of its own values.</summary>
    public SumoConfiguration With(SumoOptions options) => this with
    {
        Routes = options.RouteFiles.Count > 0 ? options.RouteFiles : Routes,
        ReplacedRoutes = options.RouteFiles.Count > 0 ? Routes : [],
        Begin = options.Begin ?? Begin,
        End = options.End ?? End,
    };

    /// <summary>This configuration, with SUMO told to take junctions as districts.</summary>
    public SumoConfiguration WithJunctionDistricts() =>
        this with { Behaviour = [("junction-taz", "true"), .. Behaviour] };

    /// <summary>One of its files, in a form that SUMO can read from any folder and run to a later end.</summary>
    public byte[] ContentOf(string file) => file != Net && (Included.Count > 0 || HasOpenFlows)
        ? XmlFile.SelfContained(file, Pinned)
        : File.ReadAllBytes(file);

    private XElement Pinned(SumoElement record)
    {
        var copy = record.ToXml();
        if (DepartureTimes.IsOpenFlow(record))
        {
            copy.SetAttributeValue("period", DepartureTimes.OfFlow(record, Begin ?? 0, End)?.Headway);
        }

        return copy;
    }

    private static bool IsBehaviour(SumoElement option) => option["value"] is not null
        && !NotBehaviour.Contains(option.Name)
        && !OutputWords.Any(word => option.Name.Contains(word, StringComparison.Ordinal));
}
