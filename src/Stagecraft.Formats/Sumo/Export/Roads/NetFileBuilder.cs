using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Simulation;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>Has <c>netconvert</c> build a network, and finishes it.</summary>
internal static class NetFileBuilder
{
    private const string Output = "net.xml";

    /// <summary>Metres.</summary>
    private const double ShortestLane = 2;

    /// <summary>
    /// Coordinates stay, nothing is guessed, and turns into different lanes do not conflict. No priority is added to
    /// suit one order of greens, since SUMO would then refuse a timing with another.
    /// </summary>
    private static readonly string[] Options =
    [
        "--offset.disable-normalization", "--no-turnarounds", "--roundabouts.guess", "false", "--check-lane-foes.all",
        "--tls.ignore-internal-junction-jam", "--no-warnings", "--xml-validation", "never", "--output-file", Output,
    ];

    /// <exception cref="SimulationException"><c>netconvert</c> is missing or fails.</exception>
    public static async Task<XElement> BuildAsync(
        NetconvertInput plain, RoadLayout roads, bool leftHand, SumoProgram netconvert, CancellationToken cancellation)
    {
        using var folder = new WorkFolder();
        List<string> arguments = [.. Options, "--lefthand", leftHand ? "true" : "false"];
        foreach (var (option, content) in plain.All)
        {
            content.Save(folder.PathOf($"{option}.xml"));
            arguments.AddRange([$"--{option}", $"{option}.xml"]);
        }

        if (await netconvert.RunAsync(folder, arguments, cancellation) is { } reason)
        {
            throw new SimulationException($"SUMO's netconvert could not build the network: {reason}");
        }

        var net = XElement.Load(folder.PathOf(Output));
        TakeOffCrossings(net, roads);
        SwitchOffSignals(net);
        return net;
    }

    /// <summary>
    /// A street's length runs from stop line to stop line, and only now is it known how much of that lies within the
    /// junction upstream. The busiest way across counts.
    /// </summary>
    private static void TakeOffCrossings(XElement net, RoadLayout roads)
    {
        var lanes = net.Elements("edge").Elements("lane").ToDictionary(lane => (string)lane.Attribute("id")!);
        var vias = net.Elements("connection").ToLookup(
            link => ($"{Text(link, "from")}_{Text(link, "fromLane")}", Text(link, "to")), link => Text(link, "via"));
        foreach (var entering in roads.Links.Where(link => link.Movement is not null).GroupBy(link => link.To))
        {
            var (exit, busiest) = (entering.Key, entering.MaxBy(link => link.Movement!.Movement.Flow)!);
            var length = Math.Max(ShortestLane, exit.Length - Across($"{busiest.From.Id}_{busiest.FromLane}", exit));
            for (var lane = 0; lane < exit.Lanes; lane++)
            {
                lanes[$"{exit.Id}_{lane}"].SetAttributeValue("length", Math.Round(length, 2));
            }
        }

        double Across(string lane, PlainEdge exit) => vias[(lane, exit.Id)].FirstOrDefault() is { } via
            ? (double)lanes[via].Attribute("length")! + Across(via, exit)
            : 0;

        static string? Text(XElement element, string attribute) => (string?)element.Attribute(attribute);
    }

    /// <summary>The programmes that it was built with are no timing, and must never run.</summary>
    private static void SwitchOffSignals(XElement net)
    {
        foreach (var logic in net.Elements("tlLogic"))
        {
            var signals = logic.Element("phase")!.Attribute("state")!.Value.Length;
            logic.ReplaceNodes(XmlBuilder.Element("phase", ("duration", 3600), ("state", new string('o', signals))));
        }
    }
}
