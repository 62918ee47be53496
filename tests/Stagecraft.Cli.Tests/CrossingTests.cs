using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class CrossingTests : CommandTests
{
    /// <summary>Today the walk lasts 10 s of 60, so the mean wait is 50² / 120 s.</summary>
    private const string Pelican = """
        formatVersion: 1
        junctions:
          - id: X
            controller:
              groups: [road, {id: walk, pedestrian: true, pedestrianFlow: 360}]
              conflicts: [{between: [road, walk], intergreen: 5}]
            approaches:
              - {id: street, signals: road, laneGroups: [{movements: [{flow: 400, occupancy: 2}]}]}
        timing:
          - {controller: X, stages: [{groups: [road], length: 45}, {groups: [walk], length: 15}]}
        """;

    [Fact]
    public void People_on_foot_and_in_vehicles_are_reported_apart_from_the_vehicles()
    {
        var json = Run.Of("evaluate", Saved(Pelican), "--json").Succeeded().Json;

        var measures = json.GetProperty("measures");
        Assert.Equal(2500.0 / 120, json.GetProperty("crossings")[0].GetProperty("meanWait").GetDouble(), 9);
        Assert.Equal(250.0 / 120, measures.GetProperty("pedestrianDelay").GetDouble(), 9);
        Assert.Equal(
            2 * measures.GetProperty("totalDelay").GetDouble(), measures.GetProperty("personDelay").GetDouble(), 9);
        Assert.Matches(@"(?s)in vehicles.*on foot.*2\.08.*walk.*360.*20\.8", Run.Of("evaluate", Saved(Pelican)).Output);
    }

    [Fact]
    public void A_network_without_them_has_no_rows_for_them() =>
        Assert.DoesNotMatch("person-h|Crossing", Run.Of("evaluate", Network).Succeeded().Output);

    [Fact]
    public void With_no_weight_they_get_the_longest_wait_allowed_and_the_report_shows_it()
    {
        Run.Of("optimize", Saved(Pelican), "-o", Out, "--pedestrian-weight", "0").Succeeded();

        // A walk of 5 s in a cycle of 120 s.
        Assert.Contains("50 → 115", File.ReadAllText(Written("report.html")));
    }

    [Fact]
    public void A_weight_with_nobody_to_weigh_gets_a_warning()
    {
        Assert.Contains("pedestrian weight has no effect", WarningsFor(Network));
        Assert.DoesNotContain("pedestrian weight", WarningsFor(Saved(Pelican)));

        string WarningsFor(string input) =>
            Run.Of("optimize", input, "-o", Out, "--pedestrian-weight", "3").Succeeded().Errors;
    }

    [Fact]
    public void The_busy_crossing_of_the_example_runs_a_half_cycle_unless_that_is_forbidden()
    {
        string[] command = ["optimize", TestEnvironment.Example("bus-route.yaml"), "-o", Out];

        Assert.Contains("Half cycles (forbid with --forbid half-cycles)", Run.Of(command).Succeeded().Output);
        Assert.Contains("which is half the common cycle", File.ReadAllText(Written("report.html")));
        Assert.DoesNotContain("Half cycles", Run.Of([.. command, "--forbid", "half-cycles"]).Succeeded().Output);
    }

    [Fact]
    public void They_survive_conversion()
    {
        Run.Of("convert", Saved(Pelican), Folder.PathOf("copy.json")).Succeeded();

        Assert.Matches(@"(?s)""occupancy"": 2.*""pedestrianFlow"": 360", File.ReadAllText(Folder.PathOf("copy.json")));
    }

    [Theory]
    [InlineData("360", "-1", "pedestrianFlow -1")]
    [InlineData("occupancy: 2", "occupancy: 0", "occupancy 0")]
    public void A_figure_out_of_range_is_refused(string sound, string unsound, string message) =>
        Run.Of("evaluate", Saved(Pelican.Replace(sound, unsound))).AssertRefused(message);

    [Fact]
    public void A_negative_weight_is_refused() => Run
        .Of("optimize", Network, "-o", Out, "--pedestrian-weight", "-1")
        .AssertRefused("a ratio from 0 to 100");

    private string Saved(string text) => Folder.Write("pelican.yaml", text);
}
