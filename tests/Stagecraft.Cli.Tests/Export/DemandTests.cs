using System.Xml.Linq;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Export;

public class DemandTests : ExportTests
{
    [FactWith(Needs.Sumo)]
    public void SUMO_counts_each_movements_flow_where_the_counts_do_not_balance()
    {
        // Eastbound, 300 PCU an hour now leave before Church Street, and as many join after it.
        var yaml = File.ReadAllText(TestEnvironment.Example("arterial.yaml"))
            .Replace("flow: 790", "flow: 490", StringComparison.Ordinal);
        var input = Folder.Write("unbalanced.yaml", yaml);
        var city = Convert(input);

        var counted = city.Simulate("vehroute-output", "--end", "4500", "--vehroute-output.intended-depart")
            .Elements().Where(vehicle => vehicle.Number("depart") >= 300)
            .SelectMany(vehicle => vehicle.Element("route")!.Turns()).ToLookup(turn => turn);

        // An hour's count is a Poisson number, whose variance is its mean.
        Assert.All(TurnsOf(Formats.Native.NativeFile.Read(input).Value.Network, city), turn =>
            Assert.Equal(turn.Flow, counted[turn.Edges].Count(), 4 * Math.Sqrt(turn.Flow)));
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData(6, 1, 1)]
    [InlineData(6, 2, 2)]
    [InlineData(6, 3, 100)]
    [InlineData(9, 4, 100)]
    [InlineData(9, 5, 3)]
    [InlineData(250, 6, 1)]
    public void Routes_are_few_and_add_up_to_every_flow_with_or_without_coordinates(int junctions, int seed, int placed)
    {
        var (network, timing) = Generated.Scenario(junctions, seed);
        var some = network.Junctions.Select((junction, i) =>
            (i + 1) % placed == 0 ? junction : junction with { Position = null });
        var city = Convert(Folder.Save(new Scenario(network with { Junctions = [.. some] }, timing)));

        var demand = city.Demand(network.Period);

        Assert.All(TurnsOf(network, city), turn => Assert.Equal(turn.Flow, demand[turn.Edges].Sum(), 0.02));
        Assert.InRange(XElement.Load(city.Beside("rou.xml")).Descendants("route").Count(), 1, 40_000);
        city.Sumo("--end", "5");
    }

    [FactWith(Needs.Sumo)]
    public void The_same_vehicles_come_under_either_timing_and_others_with_another_seed()
    {
        var example = TestEnvironment.Example("arterial.yaml");
        var existing = Formats.Native.NativeFile.Read(example).Value.Existing;
        var plan = Folder.Save(new Timing([.. existing.Controllers.Select(timing => timing with { Offset = 11 })]));
        var (before, after) = (Convert(example), new Converted(example, Written("plan.sumocfg"), "--plan", plan));

        Assert.Equal(File.ReadAllBytes(before.Beside("net.xml")), File.ReadAllBytes(after.Beside("net.xml")));
        Assert.Equal(File.ReadAllBytes(before.Beside("rou.xml")), File.ReadAllBytes(after.Beside("rou.xml")));
        Assert.Equal(Vehicles(before, "1"), Vehicles(after, "1"));
        Assert.NotEqual(Vehicles(before, "1"), Vehicles(before, "2"));

        static List<string> Vehicles(Converted city, string seed) =>
        [
            .. from vehicle in city.Simulate(
                   "vehroute-output", "--end", "700", "--seed", seed, "--vehroute-output.intended-depart").Elements()
               where vehicle.Number("depart") < 200
               orderby vehicle.Text("id")
               select $"{vehicle.Text("depart")} {vehicle.Element("route")!.Text("edges")}",
        ];
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData(1500, 50, "through")]
    [InlineData(1900, 70, "through")]
    [InlineData(1600, 50, "right")]
    public void A_queue_leaves_at_about_its_saturation_flow(double saturation, double speed, string turn)
    {
        var city = ConvertYaml($$"""
            junctions:
              - id: J
                controller: {groups: [A, B], conflicts: [{between: [A, B], intergreen: 5}]}
                approaches:
                  - id: a
                    speed: {{speed}}
                    signals: A
                    laneGroups: [{saturationFlow: {{saturation}}, movements: [{turn: {{turn}}, flow: 1000}]}]
                  - {id: b, speed: 60, signals: B, laneGroups: [{movements: [{flow: 100}]}]}
            timing:
              - {controller: J, stages: [{groups: [A], length: 35}, {groups: [B], length: 55}]}
            """);

        var served = city.Simulate("tripinfo-output", "--end", "1260").Elements()
            .Count(trip => trip.Text("departLane") == "a_0" && trip.Number("arrival") >= 360);

        // Ten cycles with 30 s of green each.
        Assert.Equal(saturation, served * 3600 / 300.0, 0.08 * saturation);
    }

    [FactWith(Needs.Sumo)]
    public void Traffic_enters_a_street_by_its_through_lanes_and_shares_them_evenly()
    {
        var city = ConvertYaml("""
            period: 600
            junctions:
              - id: P
                approaches:
                  - {id: p, speed: 72, laneGroups: [{lanes: 2, movements: [{flow: 1500, exit: q}]}]}
              - id: Q
                approaches:
                  - id: q
                    length: 800
                    speed: 72
                    laneGroups: [{lanes: 2, movements: [{flow: 1490}]}, {movements: [{turn: right, flow: 10}]}]
            """);

        var inOuterLane = city.Simulate("tripinfo-output").Elements()
            .Average(trip => trip.Text("arrivalLane").EndsWith("_1", StringComparison.Ordinal) ? 1 : 0);

        Assert.Equal(["1", "2"], city.LinksFrom("p").Select(link => link.Text("toLane")));
        Assert.Equal(0.5, inOuterLane, 0.1);
    }

    /// <summary>Each movement's edges, found by the direction that SUMO itself sees in the junction's shape.</summary>
    private static IEnumerable<((string, string) Edges, double Flow)> TurnsOf(Network network, Converted city)
    {
        var exits = city.Net.Elements("connection")
            .ToLookup(link => (link.Text("from"), link.Text("dir")), link => link.Text("to"));
        return
            from approach in network.Junctions.SelectMany(junction => junction.Approaches)
            from movement in approach.LaneGroups.SelectMany(lanes => lanes.Movements)
            where movement.Turn != Turn.Crossing
            let direction = movement.Turn switch { Turn.Left => "l", Turn.Right => "r", _ => "s" }
            select ((approach.Id, Assert.Single(exits[(approach.Id, direction)].Distinct())), movement.Flow);
    }
}
