using Stagecraft.Flow;
using Stagecraft.Flow.Reference;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Flow;

public class ProfileModelTests
{
    [Fact]
    public void Even_arrivals_have_Websters_uniform_delay()
    {
        var result = Run(Of(Signalled("1", Lane("in", 3000, Go("m", 500, "A")))), Green("1", 30, 100))[0];

        Assert.Equal(29.40, result.CyclicDelay / result.Flow, 2);
        Assert.Equal(9.72, result.MaxQueue, 0.01);
        Assert.Equal(0.84, result.Stops / result.Flow, 0.011);
        Assert.Equal(900, result.Capacity * 3600, 6);
    }

    [Fact]
    public void A_platoon_that_arrives_in_green_does_not_wait()
    {
        var network = OneWayArterial(dispersion: 0, travelTimes: 20);

        Assert.Equal(0, Run(network, Green("0", 30, 60), Green("1", 30, 60, offset: 20))[2].CyclicDelay, 9);
        Assert.True(Run(network, Green("0", 30, 60), Green("1", 30, 60, offset: 40))[2].CyclicDelay > 3);
    }

    [Fact]
    public void Cycles_that_drift_against_each_other_give_even_arrivals()
    {
        var result = Run(OneWayArterial(dispersion: 0, travelTimes: 20), Green("0", 30, 61), Green("1", 30, 60))[2];

        // 0.5 · 60 · 0.5² / (1 − 700/1800)
        Assert.Equal(12.27, result.CyclicDelay / result.Flow, 0.01);
    }

    [Fact]
    public void An_overloaded_stop_line_passes_on_its_capacity_and_queues_the_rest()
    {
        var results = Run(OneWayArterial(dispersion: 0.35, travelTimes: 20), Green("0", 10, 60), Green("1", 30, 60));

        Assert.Equal(300, results[2].Flow * 3600, 6);
        // 400 PCU gather in the hour, so 200 wait on average, and they take 400² / (2 · 300) PCU-hours more to clear.
        // Chance adds under 1%.
        Assert.InRange(results[0].RandomDelay, 466.7, 471);
    }

    [Fact]
    public void A_surge_above_capacity_queues_although_the_hour_as_a_whole_fits()
    {
        var network = Changed(OneWayArterial(0.35, 20), "main0", lanes => lanes with { Pattern = [2, 1, 1, 0] });
        var results = Run(network, Green("0", 30, 60), Green("1", 30, 60));

        // Against 900 an hour, the quarters bring 1400, 700, 700 and 0. The queue goes 0, 125, 75, 25 and soon 0,
        // which averages 53.5. Chance, and the stops themselves, add a few.
        Assert.InRange(results[0].RandomDelay, 53.5, 58);
    }

    [Fact]
    public void A_surge_is_charged_once_where_it_is_metered()
    {
        var network = Changed(OneWayArterial(0.35, 20), "main0", lanes => lanes with { Pattern = [2, 1, 1, 0] });
        network = Changed(network, "main1", lanes => lanes with { Pattern = [2, 1, 1, 0] });

        // The second signal passes 1080 an hour, and the first lets only 900 through.
        Assert.InRange(Run(network, Green("0", 30, 60), Green("1", 36, 60, offset: 20))[2].RandomDelay, 0, 1);
    }

    [Fact]
    public void A_full_turn_bay_holds_up_the_through_lane()
    {
        double DelayWithBayOf(double metres)
        {
            var bay = new LaneGroup("bay") { Storage = metres, Movements = [Go("turn", 360, "A")] };
            var through = new LaneGroup("through") { Movements = [Go("on", 360, "A")] };
            var network = Of(Signalled("1", new Approach("in") { LaneGroups = [bay, through] }));

            // With this calibration a bay costs no capacity, which leaves the spillback alone.
            return Run(network with { Calibration = Calibration.Sumo }, Green("1", 60, 100))[0].Delay;
        }

        // In 40 s of red 4 PCU gather, or 6 in a cycle one standard deviation busier. The queue lasts half the cycle,
        // in which on average (6 − 1)² / (2 · 6) stand beyond a bay for one, each in the way of one other.
        Assert.Equal(0.5 * 25 / 12, DelayWithBayOf(7) - DelayWithBayOf(199), 0.01);
    }

    [Fact]
    public void A_turn_across_a_steady_flow_has_the_capacity_of_the_HCM_example()
    {
        var turn = new Movement("turn") { Flow = 100, GivesWayTo = ["main"], WaitingPlaces = 0, FollowUpTime = 2.5 };
        var major = Lane("major", 1800, new Movement("main") { Flow = 624 });
        var junction = new Junction("1") { Approaches = [Lane("minor", 1800, turn), major] };

        Assert.Equal(813, Run(Of(junction))[0].Capacity * 3600, 0.5);
    }

    [Fact]
    public void A_shared_lane_has_the_harmonic_mean_of_its_movements_capacities()
    {
        var turn = new Movement("turn") { Flow = 100, GivesWayTo = ["main"], WaitingPlaces = 0 };
        var major = Lane("major", 1800, new Movement("main") { Flow = 900 });
        var alone = Run(Of(new Junction("1") { Approaches = [Lane("minor", 1800, turn), major] }))[0].Capacity;
        var sharedLane = Lane("minor", 1800, turn, new Movement("on") { Flow = 300 });
        var shared = Run(Of(new Junction("1") { Approaches = [sharedLane, major] }))[0].Capacity;

        Assert.Equal(1 / (0.25 / alone + 0.75 / 0.5), shared, 6);
    }

    [Fact]
    public void Turners_who_find_no_gap_leave_in_the_intergreen()
    {
        var turn = Go("turn", 50, "A") with { GivesWayTo = ["main"], WaitingPlaces = 2 };
        var network = Of(Signalled("1", Lane("left", 1800, turn), Lane("opposing", 1900, Go("main", 1500, "A"))));

        // Two in each of 60 cycles.
        Assert.Equal(120, Run(network, Green("1", 30, 60))[0].Capacity * 3600, 0.1);
    }

    [Fact]
    public void A_vehicle_at_its_red_blocks_the_lane_behind_it()
    {
        var network = Of(Signalled("1", Lane("shared", 1800, Go("first", 100, "A"), Go("second", 100, "B"))));

        // However long a green is, it serves a run of like vehicles, and such runs average two.
        Assert.Equal(4, Run(network, Green("1", 96, 200))[0].Capacity * 200, 3);
    }

    [Fact]
    public void A_movement_that_never_has_green_gets_finite_figures()
    {
        var timing = new Timing([new ControllerTiming("1", 60, 0, [])]);
        var measures = FlowModel.Evaluate(Of(Signalled("1", Lane("in", 1800, Go("m", 500, "A")))), timing).Measures;

        // Half an hour on average within the period, and at most one period more is counted after it.
        Assert.Equal(1800 + 3600, measures.MeanDelay, 18.0);
        Assert.True(double.IsFinite(measures.MaxSaturation));
    }

    [Fact]
    public void Demand_counts_each_vehicle_once_where_it_enters()
    {
        var timing = new Timing([Green("0", 30, 60), Green("1", 30, 60)]);

        Assert.Equal(700 + 500 + 500, FlowModel.Evaluate(OneWayArterial(0.35, 20), timing).DemandPerHour, 9);
    }

    [Fact]
    public void A_timing_that_lacks_a_controller_is_refused()
    {
        var firstOnly = new Timing([Green("0", 30, 60)]);

        Assert.Throws<ArgumentException>(() => FlowModel.Evaluate(OneWayArterial(0.35, 20), firstOnly));
    }

    private static Network Changed(Network network, string laneGroup, Func<LaneGroup, LaneGroup> change)
    {
        return network with { Junctions = [.. network.Junctions.Select(InJunction)] };

        Junction InJunction(Junction junction) =>
            junction with { Approaches = [.. junction.Approaches.Select(InApproach)] };

        Approach InApproach(Approach approach) =>
            approach.Id == laneGroup ? approach with { LaneGroups = [change(approach.LaneGroups[0])] } : approach;
    }

    private static StopLineResult[] Run(Network network, params ControllerTiming[] timings) =>
        new ProfileModel(FlowNetwork.Of(network, new Timing([.. timings])), timings).Run();
}
