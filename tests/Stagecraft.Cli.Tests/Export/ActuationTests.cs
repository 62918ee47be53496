using System.Xml.Linq;
using Stagecraft.Actuated;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Tests.Export;

public class ActuationTests : ExportTests
{
    [FactWith(Needs.Sumo)]
    public void A_coordinated_controller_keeps_its_cycle_and_its_clearances()
    {
        // Phase 5 lags, and an overlap runs on from phase 4 into phase 1.
        var junction = new EightPhases { Control = ControlType.ActuatedCoordinated, Rings = ["12|34", "65|78"] }
            .With("26", group => group with { Yellow = 4.3, Phase = group.Phase! with { AllRed = 1.4 } })
            .With("8", group => group with { Yellow = 3.6, Phase = group.Phase! with { AllRed = 0.5 } });
        junction.Overlaps.Add("41");
        var scenario = WithTraffic(junction, period: 1800);
        scenario = scenario with { Existing = new([scenario.Existing.Controllers[0] with { Offset = 17.2 }]) };

        var lights = LightsOf(scenario);

        // Phase 6 starts the cycle at 17.2 s, and phase 2 yields 15 + 35 - 5.7 s after that.
        Assert.All(lights.Spells("2"), green => Assert.InRange(green.End % 100, 61, 62));
        Assert.All(lights.Spells("2").Skip(1), green => Assert.InRange(green.Length, 28.3, 200));
        Assert.All(lights.Spells("6", "y"), yellow => Assert.InRange(yellow.Length, 4.3, 5.3));
        Assert.True(lights.Spells("41").Count < lights.Spells("4").Count + lights.Spells("1").Count);
        AssertSafe(lights, scenario.Network.Controllers[0]);
        foreach (var estimate in ActuatedModel.Evaluate(scenario.Network, scenario.Existing).SkipLast(1))
        {
            var greens = lights.Spells(estimate.Group).Where(green => green.Start is > 200 and < 2000);
            Assert.Equal(estimate.MeanGreen, greens.Sum(green => green.Length) / 18, tolerance: 5);
        }
    }

    [FactWith(Needs.Sumo)]
    public void With_no_traffic_a_free_controller_serves_its_recalls_and_dual_entry()
    {
        var junction = new EightPhases()
            .With("2", Recall.Maximum).With("6", Recall.Minimum).With("4", Recall.Pedestrian)
            .With("4", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = 11 } })
            .With("8", new Actuation { DualEntry = true });

        var lights = LightsOf(WithTraffic(junction, period: 300, factor: 0));

        // Phase 2 has its split of 35 s less its clearance, and phase 4 its walk and flashing don't walk.
        Assert.Equal([31, 31, 18, 18], "2648".Select(phase => lights.Spells($"{phase}")[^1].Length));
        Assert.Empty(lights.Spells("3"));
    }

    [FactWith(Needs.Sumo)]
    public void In_heavy_traffic_every_phase_of_a_free_controller_runs_to_its_maximum()
    {
        var scenario = WithTraffic(new EightPhases().With("12345678", new Actuation { Passage = 5 }), 60, factor: 4);

        var lights = LightsOf(scenario);

        Assert.Equal([11, 31, 11, 31], "1238".Select(phase => lights.Spells($"{phase}")[^1].Length));
        AssertSafe(lights, scenario.Network.Controllers[0]);
    }

    [FactWith(Needs.Sumo)]
    public void Pedestrians_call_a_phase_at_their_rate()
    {
        var junction = new EightPhases { Control = ControlType.ActuatedCoordinated }
            .With("4", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = 11 } })
            .With("4", group => group with { PedestrianCalls = 25 });

        var walks = LightsOf(WithTraffic(junction, period: 5700, factor: 0)).Spells("4");

        // A cycle of 100 s has a call with a chance of 1 - exp(-25 / 36), a half. Of 60, that is 30 give or take 4.
        Assert.InRange(walks.Count, 20, 40);
        Assert.All(walks, green => Assert.InRange(green.Length, 18, 19));
    }

    [FactWith(Needs.Sumo)]
    public void A_stage_is_extended_between_its_limits_and_one_without_a_call_is_skipped()
    {
        var city = ConvertYaml("""
            period: 900
            junctions:
              - id: P
                controller:
                  groups: [A, B, C]
                  conflicts:
                    - {between: [A, B], intergreen: 5}
                    - {between: [A, C], intergreen: 6}
                    - {between: [B, C], intergreen: 5}
                approaches:
                  - {id: a, signals: A, laneGroups: [{movements: [{flow: 600}]}]}
                  - {id: b, signals: B, laneGroups: [{movements: [{flow: 0}]}]}
                  - {id: c, signals: C, laneGroups: [{movements: [{flow: 300}]}]}
            timing:
              - controller: P
                stages: [{groups: [A], length: 20}, {groups: [B], length: 20}, {groups: [C], length: 20}]
                actuation:
                  - {stage: 1, minimum: 8, maximum: 20}
                  - {stage: 2, minimum: 5, maximum: 20, mayBeSkipped: true}
            """);

        var lights = new RecordedLights(city, ["a", "b", "c"]);

        Assert.Empty(lights.Spells("b"));
        Assert.Equal(8, lights.Spells("a").Min(green => green.Length));
        Assert.Equal(20, lights.Spells("a").Max(green => green.Length));
        Assert.Equal(6, lights.Intergreen("a", "c"));
    }

    [FactWith(Needs.Sumo)]
    public void A_coordinated_stage_ends_on_the_common_clock_and_goes_on_to_the_stage_that_is_called()
    {
        var city = ConvertYaml("""
            period: 600
            junctions:
              - id: P
                controller: {groups: [A, B, C], conflicts: [{between: [A, B], intergreen: 5}]}
                approaches:
                  - {id: a, signals: A, laneGroups: [{movements: [{flow: 0}]}]}
                  - {id: b, signals: B, laneGroups: [{movements: [{flow: 0}]}]}
                  - {id: c, signals: C, laneGroups: [{movements: [{flow: 900}]}]}
            timing:
              - controller: P
                offset: 7
                cycle: 60
                greens: {A: {start: 0, length: 15}, B: {start: 20, length: 15}, C: {start: 40, length: 15}}
                actuation:
                  - {start: 0, length: 15, minimum: 5, maximum: 90, earliestEnd: 15, latestEnd: 16}
                  - {start: 18, length: 2, minimum: 2, maximum: 2, next: [20, 40]}
                  - {start: 40, length: 15, minimum: 5, maximum: 15, detectors: [{laneGroup: c.1, length: 9}]}
            """);

        var lights = new RecordedLights(city, ["a", "b", "c"]);

        Assert.All(lights.Spells("a"), green => Assert.Equal(7 + 15, green.End % 60));
        Assert.DoesNotContain(lights.Spells("b"), green => green.Start > 60);
        Assert.Equal(15, lights.Spells("c").Count);
    }

    [FactWith(Needs.Sumo)]
    public void A_converted_controller_reads_back_with_its_full_timing_which_control_fixed_writes()
    {
        var input = Folder.Save(WithTraffic(new EightPhases(), period: 900));

        var fixedTime = new Converted(input, Written("fixed.sumocfg"), "--control", "fixed");
        var (one, other) = (Input.Read(fixedTime.Config), Input.Read(Convert(input).Config));

        AssertStatic(fixedTime.Beside("signals.add.xml"));
        Assert.Equal(one.Timing, other.Timing);
    }

    [FactWith(Needs.Sumo)]
    public void A_controller_whose_rings_do_not_keep_a_conflict_apart_runs_fixed_with_a_warning()
    {
        var junction = new EightPhases();
        junction.Conflicts.AddRange([new("1", "6", 4), new("6", "1", 4)]);

        var run = Run.Of("convert", Folder.Save(junction.Build()), Written("city.sumocfg")).Succeeded();

        Assert.Contains("controller 'X' as fixed, with no actuation, because its groups '1' and '6'", run.Errors);
        AssertStatic(Written("city.signals.add.xml"));
    }

    private static void AssertSafe(RecordedLights lights, Controller controller)
    {
        Assert.All(controller.Conflicts, conflict =>
            Assert.True(lights.Intergreen(conflict.Ending, conflict.Starting) >= conflict.Intergreen));
        foreach (var group in controller.Groups)
        {
            Assert.InRange(lights.Spells(group.Id).Min(green => green.Length), group.MinGreen, 200);
            Assert.InRange(lights.Spells(group.Id, "y").Min(yellow => yellow.Length), group.Yellow, 6);
        }
    }

    private static void AssertStatic(string signals) =>
        Assert.Equal("static", Assert.Single(XElement.Load(signals).Elements()).Text("type"));

    /// <summary>The junction with its lanes gathered into four streets, and its flows scaled.</summary>
    private static Scenario WithTraffic(EightPhases junction, double period, double factor = 1)
    {
        var scenario = junction.Build();
        var only = scenario.Network.Junctions[0];
        var streets =
            from phases in (string[])["16", "38", "52", "74"]
            let lanes = only.Approaches.Where(approach => phases.Contains(approach.Id[0])).OrderBy(Side)
            select new Approach(phases) { LaneGroups = [.. lanes.Select(approach => Scaled(approach.LaneGroups[0]))] };
        var network = scenario.Network with { Period = period, Junctions = [only with { Approaches = [.. streets] }] };
        return scenario with { Network = network };

        static int Side(Approach approach) => approach.LaneGroups[0].Movements[0].Turn == Turn.Left ? 0 : 1;

        LaneGroup Scaled(LaneGroup lanes) =>
            lanes with { Movements = [lanes.Movements[0] with { Flow = lanes.Flow * factor }] };
    }

    private RecordedLights LightsOf(Scenario scenario) => new(
        Convert(Folder.Save(scenario)), PlacedMovement.AllIn(scenario.Network).Select(placed => placed.Movement.Id));
}
