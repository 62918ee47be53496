using Stagecraft.Hcm;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Tests.Hcm.Rated;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Hcm;

/// <summary>
/// The oncoming flow is 624 PCU an hour, which the HCM says leaves gaps for 813. With 50 s of green in 100, its queue
/// takes 50·624/(1872 − 624) = 25 s to leave.
/// </summary>
public class TurnTests
{
    private static readonly Approach Oncoming = Lane("oncoming", 1872, Go("ahead", 624, "A"));

    [Fact]
    public void A_permitted_turn_goes_in_gaps_once_the_oncoming_queue_has_left_and_two_more_at_the_end()
    {
        var lanes = Facing(Lane("in", 1800, Left(144))).Under(Green("J", 50, 100)).At("in");

        // Its queue grows by 0.04 a second for 75 s, and then falls by 813/3600 − 0.04.
        Assert.Equal(813 / 4.0 + 72, lanes.Capacity, 0.2);
        Assert.Equal(3 * (75 + 3 / (813 / 3600.0 - 0.04)) / 2 / 4, lanes.UniformDelay, 0.01);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    public void As_many_leave_at_the_end_as_can_wait_in_the_junction(int places)
    {
        var network = Facing(Lane("in", 1800, Left(144) with { WaitingPlaces = places }));

        Assert.Equal(813 / 4.0 + 36 * places, network.Under(Green("J", 50, 100)).At("in").Capacity, 0.2);
    }

    [Fact]
    public void A_protected_and_permitted_turn_has_both_capacities_and_two_queues()
    {
        var network = Facing(Lane("in", 1800, Left(144) with { Signals = ["A", "B"] }));
        var timing = new ControllerTiming("J", 100, 0, [Shows("A", (0, 50)), Shows("B", (85, 10))]);

        var lanes = network.Under(timing).At("in");

        // It waits 35 s for its arrow, and after that 30 s for the first gap.
        var area = 1.4 * (35 + 1.4 / (0.5 - 0.04)) / 2 + 1.2 * (30 + 1.2 / (813 / 3600.0 - 0.04)) / 2;
        Assert.Equal(180 + 813 / 4.0 + 72, lanes.Capacity, 0.2);
        Assert.Equal(area / 4, lanes.UniformDelay, 0.01);
    }

    [Fact]
    public void A_turn_whose_foe_is_at_red_flows_at_saturation()
    {
        var network = Facing(Lane("in", 1800, Left(144) with { Signals = ["B"] }));

        Assert.Equal(18 * 42, network.Under(Green("J", 50, 100)).At("in").Capacity, 1e-6);
    }

    [Fact]
    public void A_turn_on_red_goes_as_at_a_stop_sign_except_while_the_other_queue_leaves()
    {
        var right = Go("right", 144, "B") with { Turn = Turn.Right, GivesWayOnRed = ["ahead"] };

        var lanes = Facing(Lane("in", 1800, right)).Under(Green("J", 50, 100)).At("in");

        // 42 s of green, 8 s with nobody to wait for, and 25 s at 624·exp(−6.2·0.1733)/(1 − exp(−3.3·0.1733)).
        Assert.Equal(0.42 * 1800 + 0.08 * 3600 / 3.3 + 0.25 * 489.1, lanes.Capacity, 0.05);
    }

    [Fact]
    public void A_turn_on_red_with_nobody_to_wait_for_still_loses_five_seconds()
    {
        var right = Go("right", 144, "B") with { Turn = Turn.Right, GivesWayOnRed = [] };

        Assert.Equal(0.58 * 5, Facing(Lane("in", 1800, right)).Under(Green("J", 50, 100)).At("in").UniformDelay, 1e-6);
    }

    [Fact]
    public void A_shared_lane_flows_until_its_first_turner_and_then_at_the_harmonic_mean()
    {
        var lanes = Facing(Lane("in", 1800, Go("on", 300, "A"), Left(100))).Under(Green("J", 50, 100)).At("in");

        // On average three go ahead of the first turner, if 12.5 headways are enough for them.
        var perCycle = 3 * (1 - Math.Pow(0.75, 12.5)) + 25 / (0.75 * 2 + 0.25 * 3600 / 813) + 1.25;
        Assert.Equal(36 * perCycle, lanes.Capacity, 0.2);
    }

    [Fact]
    public void Through_traffic_leaves_a_busy_turn_the_outer_lane()
    {
        var street = Lane("in", 1800, Go("on", 300, "A"), Left(250)).Widened(2);

        var lanes = Facing(street).Under(Green("J", 50, 100)).At("in");

        Assert.Equal(250 / (813 / 4.0 + 72), lanes.VolumeToCapacity, 0.001);
    }

    [Fact]
    public void A_lane_shared_with_an_unopposed_turn_is_rated_apart_from_its_neighbour()
    {
        var street = Lane("in", 1800, Go("on", 1100, "A"), Go("off", 100, "A") with { Turn = Turn.Right }).Widened(2);

        var lanes = Of(Signalled("J", street)).Under(Green("J", 30, 60)).At("in");

        // Each is a lane with 600 PCU an hour.
        Assert.Equal(1800, lanes.Capacity, 1e-3);
        Assert.Equal(11.25 + 3.899, lanes.ControlDelay, 0.001);
    }

    [Fact]
    public void A_turn_that_never_has_green_blocks_its_lane()
    {
        var street = Lane("in", 1800, Go("on", 300, "A"), Go("stuck", 10, "B") with { Turn = Turn.Left });

        var lanes = Of(Signalled("J", street)).Under(new ControllerTiming("J", 60, 0, [Shows("A", (0, 30))])).At("in");

        Assert.Equal((0, LevelOfService.F), (lanes.Capacity, lanes.Level));
    }

    private static Movement Left(double flow) =>
        Go("left", flow, "A") with { Turn = Turn.Left, GivesWayTo = ["ahead"], WaitingPlaces = 2 };

    private static Network Facing(Approach street) => Of(Signalled("J", street, Oncoming));
}
