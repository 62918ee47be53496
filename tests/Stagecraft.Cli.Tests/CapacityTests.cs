using System.Text.Json;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Controllers;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

/// <summary>How the HCM's measures and bandwidth are shown. The engine's tests check their values.</summary>
public class CapacityTests : CommandTests
{
    [Fact]
    public void Evaluate_gives_each_lane_group_s_control_delay_apart_from_the_flow_model_s()
    {
        var hcm = Run.Of("evaluate", Network, "--json").Succeeded().Json.GetProperty("hcm");

        // d1 = 50·0.55²/(1 − 1/3), and over an hour d2 = 900·(x − 1 + √((x − 1)² + 4x/810)) with x = 600/810.
        var lanes = hcm.GetProperty("junctions")[0].GetProperty("approaches")[0].GetProperty("laneGroups")[0];
        Assert.Equal(22.688 + 6.265, lanes.GetProperty("controlDelay").GetDouble(), 0.002);
        Assert.Equal("C", lanes.GetProperty("level").GetString());
        var reserve = hcm.GetProperty("atSignals").GetProperty("reserveCapacity");
        Assert.Equal(0.9 * 810 / 600 - 1, reserve.GetDouble(), 1e-9);
        Assert.Matches("Level of service at signals +│ +C │ HCM", Run.Of("evaluate", Network).Output);
    }

    [TheoryWith(Needs.Time)]
    [InlineData("hcm")]
    [InlineData("corridors")]
    public void Optimize_gives_what_evaluate_does_before_and_after(string key)
    {
        var street = TestEnvironment.Example("arterial.yaml");

        var json = Run.Of("optimize", street, "-o", Out, "--cycle", "60", "--json").Succeeded().Json.GetProperty(key);

        var before = Run.Of("evaluate", street, "--json").Json.GetProperty(key);
        var after = Run.Of("evaluate", street, "--plan", Written("plan.json"), "--json").Json.GetProperty(key);
        Assert.True(JsonElement.DeepEquals(before, json.GetProperty("before")));
        Assert.True(JsonElement.DeepEquals(after, json.GetProperty("after")));
        Assert.False(JsonElement.DeepEquals(before, after));
        Assert.Matches(
            "(?s)Through bandwidth.*Capacity and level of service.*Junction mill.*HCM LOS.*HCM control delay",
            File.ReadAllText(Written("report.html")));
    }

    [Theory]
    [InlineData(Units.Metric, "m", "200")]
    [InlineData(Units.Imperial, "ft", "656")]
    public void Lengths_are_in_the_network_s_units(Units units, string symbol, string storage)
    {
        var (network, timing) = Samples.Crossings("X");
        var study = Study.OfTiming(new Scenario(network with { Units = units }, timing), timing);

        var table = Assert.Single(study.Text.JunctionDetails());

        Assert.Contains((Column.Number($"Storage ({symbol})"), storage), table.Columns.Zip(table.Rows[1]));
        Assert.Contains($"\"Storage\":{storage}", JsonSerializer.Serialize(new CapacityJson(study, study.After).Hcm));
    }

    [Fact]
    public void Phases_are_listed_ring_by_ring_in_the_order_in_which_they_run()
    {
        // The cycle starts with phase 2, after the leading phase 1. In the other ring, phase 5 lags.
        var controller = new Controller("C")
        {
            Groups = [Phase("1", 1, 1), Phase("2", 1, 1), Phase("4", 2, 1), Phase("5", 1, 2), Phase("6", 1, 2)],
            Reference = new OffsetReference(["2", "6"], ReferencePoint.LastGreen),
        };
        var timing = new ControllerTiming(
            "C",
            90,
            12.5,
            [Green("1", 75, 10), Green("2", 0, 40), Green("4", 45, 25), Green("5", 25, 15), Green("6", 75, 35)]);

        var kind = ControlKind.Of(controller);
        var phases = Assert.Single(kind.Greens(before: null, timing), table => table.Rows.Count > 0);

        Assert.Equal("ring 1: φ1 15, φ2 45 | φ4 30; ring 2: φ6 40, φ5 20", kind.Lengths(timing));
        Assert.Equal(["2", "1", "6", "40", "35", "3.5", "1.5", "75–20", ""], phases.Rows[3]);
        Assert.Equal(
            "Pretimed. The coordinated phases are 2 and 6. "
                + "Cycle 90 s. Offset 12.5 s, to the start of green of the later of phases 2 and 6.",
            new ControlWording(controller, today: null, timing).Compared);

        static SignalGroup Phase(string id, int barrier, int ring) =>
            new(id) { Phase = new RingPhase(barrier, ring) { AllRed = 1.5 } };

        static GroupTiming Green(string id, double start, double length) => new(id, [new(start, length, 3.5, 0)]);
    }
}
