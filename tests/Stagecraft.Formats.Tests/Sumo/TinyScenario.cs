using System.Xml.Linq;
using Stagecraft.Formats.Sumo;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>
/// Writes a SUMO scenario from a few lines. Every lane has a limit of 10 m/s unless it is given another.
/// </summary>
internal sealed class TinyScenario : IDisposable
{
    /// <summary>Makes all who have no type of their own hold the limit exactly.</summary>
    public const string ExactDrivers = "<vType id='DEFAULT_VEHTYPE' sigma='0' speedDev='0'/>";

    private readonly List<XElement> edges = [];
    private readonly List<XElement> programmes = [];
    private readonly List<(string Name, string Node, XElement Connection)> links = [];
    private readonly List<XElement> internalLinks = [];
    private readonly HashSet<(string Yielding, string Foe)> yields = [];

    public ScratchFolder Folder { get; } = new();

    public bool LeftHand { get; init; }

    public string Routes { get; set; } = "";

    public string Additions { get; set; } = "";

    public string Options { get; set; } = """<begin value="0"/><end value="3600"/>""";

    /// <summary>
    /// Traffic from the west, the east and the south meets at J. The turn from the east crosses that from the west.
    /// </summary>
    public static TinyScenario Tee(
        string phases = "30:GGgr 3:yyyr 2:rrrr 20:rrrG 3:rrry 2:rrrr", string attributes = "") =>
        new TinyScenario()
            .Edge("west").Edge("east").Edge("south").Edge("toWest").Edge("toEast").Edge("toSouth")
            .Link("west>toEast", "J", 0).Link("east>toWest", "J", 1)
            .Link("east>toSouth", "J", 2, dir: "l").Link("south>toWest", "J", 3, dir: "l")
            .Yields("east>toSouth", "west>toEast")
            .Yields("south>toWest", "west>toEast", "east>toWest", "east>toSouth")
            .Programme("J", phases, attributes);

    /// <summary>
    /// A <c>tlLogic</c> from phases written as <c>duration:state</c>, with <c>:attribute=value</c> after if need be.
    /// </summary>
    public static string Logic(string id, string phases, string attributes = "programID='new'")
    {
        var elements =
            from phase in phases.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            let parts = phase.Split(':')
            let extra = parts.Length > 2 ? parts[2].Replace("=", "='") + "'" : ""
            select $"<phase duration='{parts[0]}' state='{parts[1]}' {extra}/>";
        return $"<tlLogic id='{id}' {attributes}>{string.Concat(elements)}</tlLogic>";
    }

    public static string Hourly(string route, double perHour, string attributes = "") =>
        $"<flow id='{route}' begin='0' end='3600' vehsPerHour='{perHour}' {attributes}><route edges='{route}'/></flow>";

    /// <summary>Adds an edge with one lane for each string of attributes, or else with one plain lane.</summary>
    public TinyScenario Edge(
        string id, double length = 100, string[]? lanes = null, string function = "normal", double speed = 10)
    {
        var elements = (lanes ?? [""]).Select((attributes, index) =>
            XElement.Parse($"<lane id='{id}_{index}' length='{length}' speed='{speed}' {attributes}/>"));
        edges.Add(new XElement("edge", new XAttribute("id", id), new XAttribute("function", function), elements));
        return this;
    }

    /// <summary>
    /// Adds a link written as <c>from>to</c>, or with lanes as <c>from.1>to.0</c>, and its internal lanes at 5 m/s.
    /// </summary>
    public TinyScenario Link(
        string name,
        string node,
        int? signal = null,
        string dir = "s",
        string state = "M",
        double[]? inside = null,
        string? controller = null)
    {
        var ends = name.Split('>').Select(end => (end + ".0").Split('.')).ToList();
        var exit = $"to='{ends[1][0]}' toLane='{ends[1][1]}' dir='{dir}'";
        var via = "";
        foreach (var length in Enumerable.Reverse(inside ?? []))
        {
            var id = $":{node}_{edges.Count}";
            Edge(id, length, function: "internal", speed: 5);
            internalLinks.Add(XElement.Parse($"<connection from='{id}' fromLane='0' {exit} state='M' {via}/>"));
            via = $"via='{id}_0'";
        }

        var control = signal is null ? "" : $"tl='{controller ?? node}' linkIndex='{signal}'";
        var entry = $"from='{ends[0][0]}' fromLane='{ends[0][1]}'";
        var connection = $"<connection {entry} {exit} state='{state}' {via} {control}/>";
        links.Add((name, node, XElement.Parse(connection)));
        return this;
    }

    public TinyScenario Yields(string link, params string[] foes)
    {
        yields.UnionWith(foes.Select(foe => (link, foe)));
        return this;
    }

    public TinyScenario Programme(string id, string phases, string attributes = "")
    {
        programmes.Add(XElement.Parse(Logic(id, phases, $"programID='0' {attributes}")));
        return this;
    }

    /// <summary>Writes the files, and returns the path of the configuration.</summary>
    public string Write()
    {
        var nodes = links.GroupBy(link => link.Node).Select(node => Junction(node.Key, [.. node]));
        foreach (var (_, node, connection) in links)
        {
            EdgeNamed(connection.Attribute("from")!.Value)?.SetAttributeValue("to", node);
            EdgeNamed(connection.Attribute("to")!.Value)?.SetAttributeValue("from", node);
        }

        var net = new XElement("net", edges, programmes, nodes, links.Select(link => link.Connection), internalLinks);
        net.SetAttributeValue("lefthand", LeftHand);
        Folder.Write("tiny.net.xml", net.ToString());
        Folder.Write("tiny.rou.xml", $"<routes>\n{Routes}\n</routes>");
        Folder.Write("tiny.add.xml", $"<additional>\n{Additions}\n</additional>");
        return Folder.Write("tiny.sumocfg", $"""
            <configuration>
              <input>
                <net-file value="tiny.net.xml"/>
                <route-files value="tiny.rou.xml"/>
                <additional-files value="tiny.add.xml"/>
              </input>
              <time>{Options}</time>
            </configuration>
            """);
    }

    public SumoScenario Read() => SumoScenario.Read(Write());

    public SumoScenario ReadWith(SumoOptions options) => SumoScenario.Read(Write(), options);

    public string WritePlan(string logics) => Folder.Write("plan.add.xml", $"<additional>\n{logics}\n</additional>");

    public void Dispose() => Folder.Dispose();

    private XElement? EdgeNamed(string id) => edges.Find(edge => edge.Attribute("id")!.Value == id);

    /// <summary>Of the ways on foot, netconvert gives rules only to those that enter a crossing.</summary>
    private bool HasRule(XElement connection)
    {
        return FunctionAt("to") == "crossing" || (FunctionAt("from"), FunctionAt("to")) is ("normal", "normal");

        string FunctionAt(string end) =>
            EdgeNamed(connection.Attribute(end)!.Value)?.Attribute("function")!.Value ?? "normal";
    }

    private XElement Junction(string id, List<(string Name, string Node, XElement Connection)> across)
    {
        var lanes = across.GroupBy(link =>
            $"{link.Connection.Attribute("from")!.Value}_{link.Connection.Attribute("fromLane")!.Value}");
        var names = lanes.SelectMany(lane => lane).Where(link => HasRule(link.Connection))
            .Select(link => link.Name).ToList();
        var requests = names.Select((name, index) => XElement.Parse(
            $"<request index='{index}' response='{Digits(foe => yields.Contains((name, foe)))}' " +
            $"foes='{Digits(foe => yields.Contains((name, foe)) || yields.Contains((foe, name)))}'/>"));
        var incoming = new XAttribute("incLanes", string.Join(' ', lanes.Select(lane => lane.Key)));
        return new XElement("junction", new XAttribute("id", id), incoming, requests);

        string Digits(Func<string, bool> isSet) =>
            string.Concat(names.Select(name => isSet(name) ? '1' : '0').Reverse());
    }
}

/// <summary>Short ways to the parts of an imported scenario.</summary>
internal static class ScenarioParts
{
    public static IEnumerable<Approach> Approaches(this SumoScenario sumo) =>
        sumo.Scenario.Network.Junctions.SelectMany(junction => junction.Approaches);

    public static IEnumerable<LaneGroup> LaneGroups(this SumoScenario sumo) =>
        sumo.Approaches().SelectMany(approach => approach.LaneGroups);

    public static LaneGroup Lanes(this SumoScenario sumo, string id) =>
        sumo.LaneGroups().Single(lanes => lanes.Id == id);

    public static Movement Movement(this SumoScenario sumo, string id) =>
        sumo.LaneGroups().SelectMany(lanes => lanes.Movements).Single(movement => movement.Id == id);

    public static Controller Controller(this SumoScenario sumo) => sumo.Scenario.Network.Controllers.Single();

    public static SignalGroup Group(this SumoScenario sumo, string id) =>
        sumo.Controller().Groups.Single(group => group.Id == id);

    public static Conflict? Conflict(this SumoScenario sumo, string ending, string starting) =>
        sumo.Controller().Conflicts
            .SingleOrDefault(conflict => (conflict.Ending, conflict.Starting) == (ending, starting));

    public static ControllerTiming Existing(this SumoScenario sumo) => sumo.Scenario.Existing.Controllers.Single();

    public static string Save(this SumoScenario sumo, Timing timing, string path)
    {
        using var file = File.Create(path);
        sumo.WriteSignals(timing, file);
        return path;
    }
}
