using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Native;

public class RoundTripTests : NativeFolder
{
    [Fact]
    public void A_scenario_written_and_read_again_is_equal() =>
        Assert.All(Generated.Scenarios.Seeded(60), AssertSurvives);

    [Fact]
    public void So_is_one_whose_timing_fits_no_plan() => Assert.All(Generated.Scenarios.Seeded(30, seed: 2), scenario =>
    {
        var timings = scenario.Existing.Controllers.Reverse().Select(timing => timing with
        {
            Stages = [],
            Offset = timing.Offset - 1 / 3.0,
            Groups = [.. timing.Groups.Skip(1).Reverse().Select((group, place) => Altered(group, place, timing.Cycle))],
            Protections = [.. timing.Protections.Skip(1)],
        });
        AssertSurvives(scenario with { Existing = new([.. timings]) });

        static GroupTiming Altered(GroupTiming group, int place, double cycle) => place switch
        {
            0 => group with { Greens = [] },
            1 => group with { Greens = [new(0, cycle, 0, 0)] },
            2 => group with { Greens = [new(0.1, 7, 0, 2), new(cycle - 5, 5.05, 4.5, 0)] },
            _ => group,
        };
    });

    [Fact]
    public void Conflicts_keep_their_order() => Assert.All(Generated.Scenarios.Seeded(20, seed: 3), scenario =>
    {
        var inPairs = scenario.Network.Controllers.Select(controller => controller with
        {
            Conflicts = [.. controller.Conflicts.OrderBy(PairOf)],
        });
        AssertSurvives(scenario with { Network = scenario.Network with { Controllers = [.. inPairs] } });

        static string PairOf(Conflict conflict) => string.Concat(new[] { conflict.Ending, conflict.Starting }.Order());
    });

    [Fact]
    public void A_plan_written_and_read_again_is_equal() => Assert.All(Generated.Scenarios.Seeded(60), scenario =>
    {
        var written = Written(scenario.Existing, PlanFile.Write);
        Assert.Equal(new(scenario.Existing, []), LoadPlan(written, scenario.Network));
    });

    [Theory]
    [InlineData("010")]
    [InlineData("1e3")]
    [InlineData("null")]
    [InlineData("~")]
    [InlineData("No")]
    [InlineData("<<")]
    [InlineData("-32038056#3")]
    [InlineData(":cluster_1_2")]
    [InlineData("*a, [b]: {c} # d")]
    [InlineData(" \"quoted\" 'twice' \\ ")]
    [InlineData("two\r\nlines\t\0\u001A\u0085\u00A0\u2028\uFEFF")]
    [InlineData("Straße 東京 🚦")]
    public void Any_text_can_be_an_id(string id)
    {
        Movement movement = new(id) { Signals = [id], Exit = id, Flow = 1e-7 };
        Approach approach =
            new(id) { Name = id, LaneGroups = [new(id) { Movements = [movement], Feeds = [new(id, 0, 0)] }] };
        var network = new Network
        {
            Name = id,
            Trips = 0,
            Junctions =
            [
                new(id)
                {
                    Name = "", Controller = id, Approaches = [approach with { Shape = [new(-1.5, 2), new(3, 4)] }],
                },
            ],
            Controllers = [new(id) { Groups = [new(id)], Locked = true }],
        };

        AssertSurvives(new(network, new([new(id, 60, 0, [new(id, [new(0, 30, 3, 0)])])])));
    }

    [Fact]
    public void Every_speed_comes_back_exactly()
    {
        var speeds = Enumerable.Range(1, 500).SelectMany(i => new[] { i * 0.07, i / 3.6 / 2, Math.Sqrt(i) });
        var approaches = speeds.Select((speed, place) => new Approach($"{place}") { Speed = speed });
        var junction = new Junction("J") { Approaches = [.. approaches] };

        AssertSurvives(new(new Network { Junctions = [junction] }, Timing.None));
    }

    [Fact]
    public void Defaults_are_left_out()
    {
        const string expected = """
            formatVersion: 2
            junctions:
              - id: J
                controller: J
                approaches:
                  - id: west
                    speed: 30
                    laneGroups:
                      - movements:
                          - {flow: 600, signals: A}
                  - id: north
                    laneGroups:
                      - movements:
                          - {turn: left, flow: 300, signals: B}
            controllers:
              - id: J
                groups: [A, B]
                conflicts:
                  - {between: A, and: B, intergreen: 5}
            timing:
              - controller: J
                stages:
                  - {groups: [A], length: 40}
                  - {groups: [B], length: 20}

            """;

        Assert.Equal(expected, Written(Read(Edited("length: 150", "speed: 30")), NativeFile.WriteYaml));
    }

    private void AssertSurvives(Scenario scenario)
    {
        Assert.Equal(new(scenario, []), Load(Written(scenario, NativeFile.WriteYaml)));
        Assert.Equal(new(scenario, []), Load(Written(scenario, NativeFile.WriteJson), "network.json"));
    }
}
