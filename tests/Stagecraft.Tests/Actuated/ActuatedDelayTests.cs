using Stagecraft.Actuated;
using Stagecraft.Flow;
using Stagecraft.Hcm;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Actuated;

/// <summary>A main street, phase 2, and a side street, phase 4. Each has 46 s of green in a cycle of 100 s.</summary>
public class ActuatedDelayTests
{
    private readonly EightPhases crossing = new() { Rings = ["2|4"], Control = ControlType.ActuatedCoordinated };

    public ActuatedDelayTests() => crossing.Splits['2'] = crossing.Splits['4'] = 50;

    [Fact]
    public void A_phase_that_gaps_out_has_the_capacity_of_its_maximum_and_the_red_of_its_mean_green()
    {
        var scenario = WithFlows(main: 600, side: 360);

        var (flow, hcm) = Rate(scenario, "4");

        Assert.Equal(1800 * 0.46, flow.Capacity, 1.0);
        Assert.Equal(1800 * 0.46, hcm.Capacity, 1.0);
        var red = 100 - GreenOf(scenario, "4").MeanGreen;
        var webster = red * red / (2 * 100 * (1 - 360 / 1800.0));
        Assert.Equal(webster, hcm.UniformDelay, 0.1);

        // Each stop adds 1.5 s, and there is no overflow queue to speak of.
        Assert.InRange(flow.MeanDelay, webster, webster + 3);
    }

    [Fact]
    public void A_vehicle_at_a_phase_that_is_mostly_skipped_waits_half_a_cycle_and_meets_no_overflow()
    {
        var scenario = WithFlows(main: 600, side: 5);

        var (flow, hcm) = Rate(scenario, "4");

        Assert.InRange(GreenOf(scenario, "4").Skipped, 0.85, 0.9);
        Assert.InRange(flow.MeanDelay, 49, 53);
        Assert.InRange(hcm.ControlDelay, 49, 52);
        Assert.Equal(5 / (1800 * 0.46), hcm.VolumeToCapacity, 0.001);
    }

    [Fact]
    public void The_main_street_gains_the_time_that_returns_early()
    {
        var scenario = WithFlows(main: 600, side: 100);

        var (flow, hcm) = Rate(scenario, "2");

        var green = GreenOf(scenario, "2").MeanGreen;
        Assert.InRange(green, 78, 85);
        Assert.Equal(1800 * green / 100, flow.Capacity, 1.0);
        Assert.Equal(1800 * green / 100, hcm.Capacity, 1.0);
    }

    [Fact]
    public void A_red_that_varies_costs_its_mean_square()
    {
        // A pedestrian comes in half the cycles, and then the main street has 30 s of walk and two clearances of red.
        crossing.With("4", group => group with
        {
            Phase = group.Phase! with { Walk = 10, DontWalk = 20 },
            PedestrianCalls = 36 * Math.Log(2),
        });

        var delay = Rate(WithFlows(main: 600, side: 0), "2").Flow.MeanDelay;

        var (queueing, stopping) = (0.5 * 38 * 38 / (2 * 100 * (1 - 1 / 3.0)), 0.5 * 38 / (100 * (1 - 1 / 3.0)));
        Assert.Equal(queueing + 1.5 * stopping, delay, 0.3);
    }

    [Fact]
    public void So_does_a_red_that_varies_with_a_lagging_phase()
    {
        (crossing.Rings, crossing.Splits['1']) = (["21|4", "6|8"], 30);
        (crossing.Splits['2'], crossing.Splits['6'], crossing.Splits['8']) = (20, 50, 50);
        crossing.With("48", Recall.Maximum).With("1", group => group with
        {
            Phase = group.Phase! with { Walk = 5 },
            PedestrianCalls = 36 * Math.Log(2),
        });

        var delay = Rate(WithFlows(main: 100, side: 0), "2").Flow.MeanDelay;

        // The red lasts 54 s, or 84 s in the half of the cycles in which phase 1 runs.
        var draining = 100 * (1 - 100 / 1800.0);
        Assert.Equal((54 * 54 + 84 * 84) / 2 / (2 * draining) + 1.5 * 69 / draining, delay, 0.3);
    }

    [Fact]
    public void A_vehicle_that_waits_for_another_phase_on_a_detector_holds_the_green()
    {
        crossing.Rings = ["2|34"];
        var (network, timing) = crossing.Build();
        Movement[] shared = [Streets.Go("turn", 36, "3"), Streets.Go("on", 100, "4")];
        network = network.WithLaneGroups(lanes => lanes.Id == "4" ? lanes with { Movements = [.. shared] } : lanes);

        // A turner comes in a cycle of 115 s with Poisson's chance.
        Assert.Equal(1 - Math.Exp(-1.15), GreenOf(new Scenario(network, timing), "4").MaxedOut, 0.05);
    }

    [Fact]
    public void With_every_phase_on_maximum_recall_the_figures_are_those_of_fixed_time()
    {
        crossing.With("24", Recall.Maximum);
        var scenario = WithFlows(main: 600, side: 700);

        var (actuated, pretimed) = (Rate(scenario, "4"), Rate(scenario.WithControl(ControlMode.Fixed), "4"));

        Assert.Equal(pretimed.Flow.MeanDelay, actuated.Flow.MeanDelay, 1e-6);
        Assert.Equal(pretimed.Hcm.ControlDelay, actuated.Hcm.ControlDelay, 1e-6);
    }

    [Fact]
    public void An_overloaded_phase_is_rated_as_at_fixed_time()
    {
        var scenario = WithFlows(main: 600, side: 1000);

        var (actuated, pretimed) = (Rate(scenario, "4"), Rate(scenario.WithControl(ControlMode.Fixed), "4"));

        Assert.Equal(pretimed.Flow.MeanDelay, actuated.Flow.MeanDelay, 0.01);
        Assert.Equal(pretimed.Hcm.ControlDelay, actuated.Hcm.ControlDelay, 0.01);
    }

    [Fact]
    public void A_free_controller_runs_a_cycle_as_long_as_its_queues_and_gaps_need()
    {
        crossing.With("24", Recall.Minimum).Control = ControlType.ActuatedUncoordinated;
        var scenario = WithFlows(main: 360, side: 360);

        // As in a fixed cycle, g = 2 + 0.1·r/(0.5 − 0.1) + 3.82, but the red is r = g + 8. So g = 10.4.
        Assert.Equal(10.4, GreenOf(scenario, "4").MeanGreen, 0.5);
        var cycle = 2 * (10.4 + 4);
        Assert.Equal(Math.Pow(cycle - 10.4, 2) / (2 * cycle * 0.8), Rate(scenario, "4").Hcm.UniformDelay, 0.5);
    }

    [Theory]
    [InlineData(ControlType.ActuatedCoordinated, 0.5)]
    [InlineData(ControlType.ActuatedUncoordinated, 0.0)]
    public void Only_a_coordinated_controller_sends_its_platoons_in_step(ControlType control, double leastChange)
    {
        crossing.With("24", Recall.Maximum).Control = control;
        var (network, timing) = crossing.Build();
        var onward = Streets.Signalled("Y", Streets.Lane("on", 1800, Streets.Go("on", 600, "A")));
        var next = Streets.Of(onward);
        network = network.WithLaneGroups(lanes =>
            lanes.Id == "2" ? lanes with { Movements = [lanes.Movements[0] with { Exit = "on" }] } : lanes);
        network = network with
        {
            Junctions = [.. network.Junctions, onward],
            Controllers = [.. network.Controllers, .. next.Controllers],
        };

        var delays = Enumerable.Range(0, 4).Select(quarter => DelayAt(offset: 25 * quarter)).ToList();

        Assert.InRange(1 - delays.Min() / delays.Max(), leastChange, leastChange > 0 ? 1 : 1e-9);

        double DelayAt(int offset) => FlowModel
            .Evaluate(network, new([.. timing.Controllers, Streets.Green("Y", 50, 100) with { Offset = offset }]))
            .LaneGroups.Single(lanes => lanes.Id == "on").MeanDelay;
    }

    private static ActuatedGreen GreenOf(Scenario scenario, string group) =>
        ActuatedModel.Evaluate(scenario.Network, scenario.Existing).Single(green => green.Group == group);

    private static (LaneGroupMeasures Flow, LaneGroupService Hcm) Rate(Scenario scenario, string id) => (
        FlowModel.Evaluate(scenario.Network, scenario.Existing).LaneGroups.Single(lanes => lanes.Id == id),
        HcmModel.Evaluate(scenario.Network, scenario.Existing).Junctions[0].LaneGroups.Single(lanes => lanes.Id == id));

    private Scenario WithFlows(double main, double side)
    {
        var scenario = crossing.Build();
        var network = scenario.Network.WithLaneGroups(lanes =>
            lanes with { Movements = [lanes.Movements[0] with { Flow = lanes.Id == "2" ? main : side }] });
        return scenario with { Network = network };
    }
}
