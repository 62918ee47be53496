using System.Xml.Linq;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

/// <summary>A one-way street at 50 km/h through four signals, each with a one-way side street.</summary>
public sealed class GreenWaveTests : IDisposable
{
    private const int Cycle = 60;
    private const double Speed = 13.89;
    private static readonly int[] Metres = [0, 200, 420, 600];

    private readonly ScratchFolder scratch = new();

    private string Street => scratch.PathOf("street.net.xml");

    private string Routes => scratch.PathOf("street.rou.xml");

    [FactWith(Needs.Sumo)]
    public void The_flow_models_offsets_follow_the_travel_time_at_the_limit() =>
        AssertGreenWave(Optimized("--no-rehearsal"), Speed);

    [FactWith(Needs.Sumo)]
    public void Rehearsed_offsets_follow_the_travel_time_of_SUMOs_drivers_and_lose_less()
    {
        var (rehearsed, textbook) = (Optimized(), Optimized("--no-rehearsal"));
        var allGreen = new XDocument(textbook);
        foreach (var state in allGreen.Descendants("phase").Attributes("state"))
        {
            state.Value = new string('G', state.Value.Length);
        }

        // They dawdle, and on one lane the slowest set the pace.
        var driven = OnMainStreet(allGreen, "routeLength") / OnMainStreet(allGreen, "duration");

        Assert.True(Mean(Trips(rehearsed), "timeLoss") < Mean(Trips(textbook), "timeLoss"));
        AssertGreenWave(rehearsed, driven);
    }

    public void Dispose() => scratch.Dispose();

    private static double Mean(IEnumerable<XElement> trips, string figure) =>
        trips.Average(trip => (double)trip.Attribute(figure)!);

    private XDocument Optimized(params string[] options)
    {
        BuildStreet();
        WriteRoutes();
        Run.Of(["optimize", Street, "--routes", Routes, "-o", scratch.Root, "--vary", "offsets", .. options])
            .Succeeded();
        return XDocument.Load(scratch.PathOf("signals.add.xml"));
    }

    private void AssertGreenWave(XDocument signals, double speed)
    {
        var offsets = signals.Descendants("tlLogic").Select(logic => logic.Attribute("offset")!).ToList();
        for (var next = 1; next < Metres.Length; next++)
        {
            var lag = ((double)offsets[next] - (double)offsets[next - 1] + Cycle) % Cycle;
            Assert.Equal((Metres[next] - Metres[next - 1]) / speed, lag, tolerance: 4);
        }

        // The first signal stops about two in three. After it, the wave should stop few, and its mirror image
        // nearly all.
        Assert.InRange(OnMainStreet(signals, "waitingCount"), 0, 1);
        offsets.ForEach(offset => offset.SetValue((Cycle - (double)offset) % Cycle));
        Assert.InRange(OnMainStreet(signals, "waitingCount"), 2.5, 4);
    }

    private void BuildStreet()
    {
        var nodes = Metres.Select((x, i) => $"""
            <node id="j{i}" x="{x}" y="0" type="traffic_light"/>
            <node id="n{i}" x="{x}" y="150"/><node id="s{i}" x="{x}" y="-150"/>
            """);
        var edges = Metres.Select((_, i) => $"""
            <edge id="main{i}" from="j{i - 1}" to="j{i}"/>
            <edge id="in{i}" from="n{i}" to="j{i}"/><edge id="out{i}" from="j{i}" to="s{i}"/>
            """);
        var nodeFile = scratch.Write("nodes.xml", $"""
            <nodes><node id="j-1" x="-200" y="0"/><node id="j4" x="800" y="0"/>{string.Concat(nodes)}</nodes>
            """);
        var edgeFile = scratch.Write("edges.xml", $"""
            <edges><edge id="main4" from="j3" to="j4"/>{string.Concat(edges)}</edges>
            """);
        string[] files = ["-n", nodeFile, "-e", edgeFile, "-o", Street];
        ExternalProgram.Run("netconvert", ["-X", "never", "--tls.cycle.time", $"{Cycle}", .. files]).Succeeded();
    }

    private void WriteRoutes()
    {
        var sideFlows = Metres.Select((_, i) => $"""
            <flow id="side{i}" from="in{i}" to="out{i}" end="3600" vehsPerHour="300"/>
            """);
        File.WriteAllText(Routes, $"""
            <routes>
              <flow id="main" from="main0" to="main4" end="3600" probability="0.14" departSpeed="max"/>
              {string.Concat(sideFlows)}
            </routes>
            """);
    }

    private double OnMainStreet(XDocument signals, string figure) => Mean(
        Trips(signals).Where(trip => trip.Attribute("id")!.Value.StartsWith("main", StringComparison.Ordinal)), figure);

    private IEnumerable<XElement> Trips(XDocument signals)
    {
        var (tried, trips) = (scratch.Write("tried.add.xml", signals.ToString()), scratch.PathOf("trips.xml"));
        string[] files = ["-n", Street, "-r", Routes, "-a", tried, "--tripinfo-output", trips];
        ExternalProgram.Run("sumo", ["-X", "never", "--no-step-log", .. files]).Succeeded();
        return XDocument.Load(trips).Descendants("tripinfo");
    }
}
