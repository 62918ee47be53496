using System.Xml.Linq;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Export;

public class StreetTests : ExportTests
{
    [TheoryWith(Needs.Sumo)]
    [InlineData("arterial.yaml")]
    [InlineData("bus-route.yaml")]
    [InlineData("case-a.yaml")]
    [InlineData("case-b.yaml")]
    [InlineData("corridor.csv")]
    [InlineData("junction.yaml")]
    public void Each_example_runs_without_mishap(string example)
    {
        var totals = Convert(TestEnvironment.Example(example)).Simulate("statistic-output", "--end", "600");

        Assert.True(totals.Element("vehicles")!.Number("inserted") > 150);
        Assert.Equal(0, totals.Element("teleports")!.Number("total"));
        Assert.Equal(0, totals.Element("safety")!.Number("collisions"));
    }

    [FactWith(Needs.Data | Needs.Sumo)]
    public void Every_real_UTDF_file_loads() => Assert.All(
        Directory.GetFiles(Path.Combine(TestEnvironment.Data, "utdf"), "*.csv"),
        file => Convert(file).Sumo("--end", "10"));

    [FactWith(Needs.Sumo)]
    public void A_street_has_its_length_from_stop_line_to_stop_line_and_a_bay_its_storage()
    {
        // Church Street is 280 m on from Mill Lane, with a bay of 40 m for turning left.
        var city = Convert(TestEnvironment.Example("arterial.yaml"));

        var ahead = city.LinksFrom("mill-west").Single(link => link.Text("dir") == "s");
        var across = city.Net.Descendants("lane").Single(lane => lane.Text("id") == ahead.Text("via"));
        var (before, beside) = (Assert.Single(city.LanesOf(ahead.Text("to"))), city.LanesOf("church-west"));
        Assert.Equal([40, 40], beside.Select(lane => lane.Number("length")));
        Assert.Equal(280, across.Number("length") + before.Number("length") + 40, 0.2);
        Assert.Equal(50 / 3.6, before.Number("speed"), 0.01);
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData(false, "left", "right", "0r 0s 1s 2l")]
    [InlineData(true, "right", "left", "0l 0s 1s 2r")]
    public void Turns_keep_to_their_side_of_the_street(bool leftHand, string far, string near, string expected)
    {
        var city = ConvertYaml($$"""
            leftHand: {{leftHand}}
            junctions:
              - id: J
                approaches:
                  - id: a
                    laneGroups:
                      - {storage: 30, movements: [{turn: {{far}}, flow: 50}]}
                      - {lanes: 2, movements: [{turn: through, flow: 500}, {turn: {{near}}, flow: 50}]}
            """);

        var links = city.LinksFrom("a").Select(link => link.Text("fromLane") + link.Text("dir"));
        Assert.Equal(expected, string.Join(' ', links.Order(StringComparer.Ordinal)));
        Assert.Equal(leftHand, (bool?)city.Net.Attribute("lefthand") ?? false);
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("first", "second")]
    [InlineData("second", "first")]
    public void Without_signals_the_street_that_gives_way_is_the_one_that_waits(string minor, string major)
    {
        var city = ConvertYaml($$"""
            period: 600
            junctions:
              - id: J
                approaches:
                  - {id: {{major}}, laneGroups: [{movements: [{flow: 500}]}]}
                  - {id: {{minor}}, laneGroups: [{movements: [{flow: 300, givesWayTo: {{major}}}]}]}
            """);

        var trips = city.Simulate("tripinfo-output").Elements().ToLookup(trip => trip.Text("departLane"));
        Assert.Equal(0, trips[$"{major}_0"].Sum(trip => trip.Number("waitingCount")));
        Assert.Contains(trips[$"{minor}_0"], trip => trip.Number("waitingCount") > 0);
        Assert.True(Loss(minor) > Loss(major) + 1);

        double Loss(string street) => trips[$"{street}_0"].Average(trip => trip.Number("timeLoss"));
    }

    [FactWith(Needs.Sumo)]
    public void Awkward_ids_and_streets_that_meet_between_junctions_run()
    {
        var city = ConvertYaml("""
            junctions:
              - id: ":a b"
                name: "<Mill & Co> \a"
                controller: {id: "c;'1'", groups: [A]}
                approaches:
                  - {id: "x->y", signals: A, laneGroups: [{movements: [{flow: 300, exit: "Straße|1"}]}]}
              - id: ":a%20b"
                position: [10, 10]
                approaches:
                  - {id: "x,y#0", laneGroups: [{lanes: 3, movements: [{flow: 300, exit: "Straße|1"}]}]}
              - id: the_end
                approaches:
                  - {id: side_1, laneGroups: [{movements: [{flow: 50, givesWayTo: "Straße|1.through"}]}]}
                  - id: "Straße|1"
                    length: 400
                    laneGroups: [{movements: [{flow: 600}, {turn: uTurn, flow: 20, exit: "Straße|1"}]}]
            timing:
              - {controller: "c;'1'", stages: [{groups: [A], length: 60}]}
            """);

        var driven = city.Simulate("vehroute-output", "--end", "400").Descendants("route").Select(FirstAndSecondLast);

        Assert.Contains(("x-%3Ey", "Stra%C3%9Fe%7C1"), driven);
        Assert.Contains(("x%2Cy%230", "Stra%C3%9Fe%7C1"), driven);

        static (string, string) FirstAndSecondLast(XElement route) =>
            (route.Turns().First().From, route.Turns().Last().From);
    }
}
