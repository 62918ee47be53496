using Stagecraft.Meso;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Meso;

/// <summary>The mesoscopic simulation of flows and turning shares, against queueing theory.</summary>
public class MesoFlowTests
{
    [Theory]
    [InlineData(200)]
    [InlineData(500)]
    [InlineData(700)]
    public void Random_arrivals_at_a_signal_have_Websters_delay(double flow)
    {
        var (cycle, share, arrivals, saturation) = (60.0, 0.5, flow / 3600, flow / 900);
        var webster = cycle * Math.Pow(1 - share, 2) / (2 * (1 - share * saturation))
            + saturation * saturation / (2 * arrivals * (1 - saturation))
            - 0.65 * Math.Cbrt(cycle / (arrivals * arrivals)) * Math.Pow(saturation, 2 + 5 * share);

        var delay = DelayOf(OneSignal(Lane("main", 1800, Go("on", flow, "A"))));

        Assert.Equal(webster, delay, 0.1 * webster);
    }

    [Fact]
    public void An_overloaded_signal_passes_its_saturation_flow_in_its_green() => Assert.Equal(
        900, Throughput(flow => OneSignal(Lane("main", 1800, Go("on", flow, "A"))), "main", 1400), tolerance: 25);

    [Fact]
    public void Those_who_come_at_red_or_to_its_queue_stop()
    {
        // The share that is delayed is (1 − g/C) / (1 − y). A sixth of those lose less than the 5 s of a stop.
        var scenario = OneSignal(Lane("main", 1800, Go("on", 300, "A")));

        Assert.Equal(0.5 / (1 - 300 / 1800.0) * 5 / 6, StopsOf(scenario), tolerance: 0.06);
    }

    [Fact]
    public void In_an_overload_a_vehicle_stops_in_every_cycle_that_it_waits()
    {
        var scenario = OneSignal(Lane("main", 1800, Go("on", 1200, "A")));

        Assert.Equal(DelayOf(scenario) / 60 + 0.5, StopsOf(scenario), tolerance: 0.5);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(700)]
    public void A_minor_road_passes_what_Harders_formula_gives(double major)
    {
        var capacity = major * Math.Exp(-6.5 * major / 3600) / (1 - Math.Exp(-4 * major / 3600));

        var passed = Throughput(Crossroads, "side", 900);

        Assert.Equal(capacity, passed, 0.06 * capacity);

        // With several fast lanes, the major road's headways are as random as the formula takes them to be.
        Scenario Crossroads(double minor)
        {
            var across = new Movement("across") { Flow = minor, GivesWayTo = ["on"], CriticalGap = 6.5 };
            var wide = new LaneGroup("main") { SaturationFlow = 20_000, Movements = [new("on") { Flow = major }] };
            var side = Lane("side", 1800, across with { FollowUpTime = 4 });
            var network = Of(new Junction("J") { Approaches = [new("main") { LaneGroups = [wide] }, side] });
            return new Scenario(network with { Dispersion = 0 }, Timing.None);
        }
    }

    [Fact]
    public void A_full_street_wastes_the_green_upstream()
    {
        // The greens never overlap, so each cycle passes only the five cars that 35 m hold.
        Assert.Equal(5 * 60, Throughput(Street, "main0", 700), tolerance: 15);

        static Scenario Street(double flow)
        {
            var first = Lane("main0", 1800, Go("on0", flow, "A", exit: "main1"));
            var second = Lane("main1", 1800, Go("on1", flow, "A")) with { Length = 35 };
            var network = Of(Signalled("0", first), Signalled("1", second));
            return new Scenario(network, new([Green("0", 25, 60), Green("1", 25, 60, offset: 30)]));
        }
    }

    [Fact]
    public void A_full_turn_bay_blocks_the_through_lane()
    {
        // Five turners come in each red. A bay for one overflows in most cycles, and one for twenty never does.
        var (blocked, free) = (ThroughDelay(bay: 7), ThroughDelay(bay: 140));

        Assert.InRange(free, 0, 2);
        Assert.InRange(blocked, 10, 40);

        static double ThroughDelay(double bay)
        {
            var turn = Go("left", 450, "A") with { Turn = Turn.Left };
            ValueList<LaneGroup> lanes =
            [
                new("bay") { Storage = bay, Movements = [turn] },
                new("ahead") { Movements = [new Movement("on") { Flow = 200 }] },
            ];
            var scenario = OneSignal(new Approach("main") { LaneGroups = lanes }, green: 24);
            return MesoModel.Evaluate(scenario, scenario.Existing)!.DelayByLaneGroup()["ahead"];
        }
    }

    [Theory]
    [InlineData(20, 0, 2)]
    [InlineData(50, 23, 33)]
    public void A_platoon_meets_the_green_or_the_red_that_its_offset_gives_it(double offset, double least, double most)
    {
        var timing = new Timing([Green("0", 30, 60), Green("1", 30, 60, offset)]);

        var simulated = MesoModel.Evaluate(new Scenario(OneWayArterial(0, 20), timing), timing)!;

        Assert.InRange(simulated.DelayByLaneGroup()["main1"], least, most);
    }

    [Fact]
    public void Turning_on_red_into_an_empty_street_costs_little_more_than_the_stop()
    {
        var turn = Go("right", 30, "A") with { Turn = Turn.Right, GivesWayOnRed = [] };

        var delay = DelayOf(OneSignal(Lane("main", 1800, turn), green: 10));

        // Four in five come at red and lose 5 s. Without the turn on red they would lose 21 s on average.
        Assert.Equal(4, delay, tolerance: 1);
    }

    [Fact]
    public void A_peak_within_the_period_overloads_a_signal_that_the_mean_flow_would_not()
    {
        var main = Lane("main", 1800, Go("on", 600, "A"));
        var peaked = main with { LaneGroups = [main.LaneGroups[0] with { Pattern = [0, 1] }] };

        // For half an hour, 1,200 an hour meet a capacity of 900: the mean wait is 900 s × (4/3 − 1), and the red.
        Assert.Equal(300 + 15, DelayOf(OneSignal(peaked)), tolerance: 30);
    }

    [Fact]
    public void An_actuated_signal_rests_in_green_while_nobody_else_comes()
    {
        var scenario = new EightPhases { Rings = ["2|4"] }.With("2", Recall.Minimum).Build();
        var network = scenario.Network.WithLaneGroups(
            lanes => lanes.Id == "2" ? lanes : lanes with { Movements = [lanes.Movements[0] with { Flow = 0 }] });
        var alone = scenario with { Network = network with { Dispersion = 0 } };

        // What is left is the wait of a single server, ρ·h / (2·(1 − ρ)) with a headway of 2 s.
        Assert.Equal(0.5, DelayOf(alone), tolerance: 0.1);
        Assert.InRange(DelayOf(alone.WithControl(ControlMode.Fixed)), 15, 30);
    }

    [Fact]
    public void Phases_that_traffic_always_extends_run_as_if_they_were_fixed()
    {
        var scenario = new EightPhases { Control = ControlType.ActuatedCoordinated }.Build();
        var busy = scenario.WithDemand(scenario.GetDemand().Scaled(5));

        var fixedTime = DelayOf(busy.WithControl(ControlMode.Fixed));

        Assert.Equal(fixedTime, DelayOf(busy), 0.02 * fixedTime);
    }

    [Fact]
    public void The_confidence_interval_holds_the_mean_of_many_other_runs()
    {
        var scenario = OneSignal(Lane("main", 1800, Go("on", 700, "A")));
        var simulate = MesoModel.SimulatorFor(scenario)!;
        var many = Enumerable.Range(1000, 400).Average(seed => simulate(scenario.Existing, seed, default).MeanDelay);

        var simulated = MesoModel.Evaluate(scenario, scenario.Existing)!;

        Assert.InRange(simulated.DelayMargin!.Value, 0.01 * many, 0.1 * many);
        Assert.Equal(many, simulated.MeanDelay, simulated.DelayMargin.Value);
    }

    [Fact]
    public void Every_generated_network_passes_its_flows_and_repeats_itself()
    {
        foreach (var scenario in Generated.Scenarios.Seeded(25))
        {
            var light = scenario.WithDemand(scenario.GetDemand().Scaled(0.5));
            var simulate = MesoModel.SimulatorFor(light)!;
            var (run, again) = (simulate(light.Existing, 7, default), simulate(light.Existing, 7, default));

            Assert.Equal(run.All, again.All);
            Assert.InRange(run.MeanDelay, 0, 2 * light.Network.Period + 3600);
            foreach (var (movement, _) in PlacedMovement.AllIn(light.Network))
            {
                // Five standard deviations of a Poisson count.
                var expected = movement.Flow * light.Network.Period / 3600;
                var passed = run.ByMovement.GetValueOrDefault(movement.Id).Passages;
                Assert.True(Math.Abs(passed - expected) <= 5 * Math.Sqrt(expected) + 2, light.Network.Name);
            }
        }
    }

    [Fact]
    public void Too_much_traffic_is_refused_with_the_reason()
    {
        var scenario = OneSignal(Lane("main", 1800, Go("on", Limits.Flow, "A")));
        scenario = scenario with { Network = scenario.Network with { Period = 36_000 } };

        Assert.Null(MesoModel.Evaluate(scenario, scenario.Existing));
        Assert.Contains("too much traffic", MesoModel.WhyNotSimulated(scenario));
    }

    private static Scenario OneSignal(Approach approach, double green = 30) =>
        new(Of(Signalled("J", approach)) with { Dispersion = 0 }, new([Green("J", green, 60)]));

    private static double DelayOf(Scenario scenario) => MesoModel.Evaluate(scenario, scenario.Existing)!.MeanDelay;

    private static double StopsOf(Scenario scenario) => MesoModel.Evaluate(scenario, scenario.Existing)!.MeanStops;

    /// <summary>
    /// What an overloaded lane passes in an hour. A vehicle that comes at a time t after the warm-up starts leaves at
    /// t · flow / capacity, so the mean delay tells the capacity. Other traffic goes on until its queue has gone.
    /// </summary>
    private static double Throughput(Func<double, Scenario> withFlow, string laneGroup, double flow)
    {
        const double Loaded = 1200, WarmUp = 150;
        var scenario = withFlow(flow / 3);
        var network = scenario.Network.WithLaneGroups(
            lanes => lanes.Id == laneGroup ? lanes with { Pattern = [1, 0, 0] } : lanes);
        scenario = scenario with { Network = network with { Period = 3 * Loaded } };
        var delay = MesoModel.Evaluate(scenario, scenario.Existing)!.DelayByLaneGroup()[laneGroup];
        return flow / (1 + delay / (WarmUp + Loaded / 2));
    }
}
