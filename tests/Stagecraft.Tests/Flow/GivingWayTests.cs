using Stagecraft.Networks;
using static Stagecraft.Tests.Hcm.Rated;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Flow;

/// <summary>Both models give one capacity, which is worked out here from the HCM's formulas.</summary>
public class GivingWayTests
{
    private static readonly Movement Left = Go("left", 100, "A") with { Turn = Turn.Left, GivesWayTo = ["ahead"] };

    [Theory]
    [InlineData(150, 1, 45, 4.5)]
    [InlineData(600, 1, 45, 4.5)]
    [InlineData(800, 2, 30, 4.5)]
    [InlineData(1400, 2, 45, 4.5)]
    [InlineData(1400, 2, 70, 4.5)]
    [InlineData(2100, 3, 60, 4.5)]
    [InlineData(800, 2, 60, 6.5)]
    public void A_permitted_turn_has_one_capacity_and_delay(double opposing, int lanes, double green, double gap)
    {
        var oncoming = Lane("oncoming", 1800, Go("ahead", opposing, "A")).Widened(lanes);
        var network = Of(Signalled("J", Lane("in", 1800, Left with { CriticalGap = gap }), oncoming));

        var rated = new BothModels(network with { Period = 900 }, Green("J", green, 100));

        var afterQueue = green - (100 - green) * opposing / (1800 * lanes - opposing);
        rated.AssertCapacity(InGaps(opposing, gap, 2.5) * afterQueue / 100 + 36, 0.06, "in");
        rated.AssertSimilarDelay("in");
    }

    [Fact]
    public void A_turner_who_finds_no_gap_leaves_as_that_green_ends()
    {
        var turn = Left with { Flow = 5, WaitingPlaces = 2 };
        var network = Of(Signalled("J", Lane("in", 1800, turn), Lane("oncoming", 1800, Go("ahead", 1500, "A"))));

        // That is half a cycle away on average. Stopping and the turner ahead add a little.
        Assert.InRange(new BothModels(network, Green("J", 60, 100)).ByFlow("in").MeanDelay, 49, 56);
    }

    [Fact]
    public void Turns_on_red_do_not_hold_up_a_protected_turn()
    {
        var right = Go("ahead", 700, "A") with { Turn = Turn.Right, GivesWayOnRed = ["left"] };
        var turn = Left with { Signals = ["A", "B"], WaitingPlaces = 0 };
        var network = Of(Signalled("J", Lane("in", 1800, turn), Lane("oncoming", 1800, right)));

        Assert.InRange(new BothModels(network, Green("J", 20, 100)).ByFlow("in").Capacity, 18 * 72, 18 * 92);
    }

    [Fact]
    public void A_turn_on_red_looks_at_one_lane_of_several()
    {
        var right = Go("right", 100, "B") with { Turn = Turn.Right, GivesWayOnRed = ["ahead"] };
        var across = Lane("across", 1800, Go("ahead", 1350, "A")).Widened(3);

        var rated = new BothModels(Of(Signalled("J", Lane("in", 1800, right), across)), Green("J", 70, 100));

        // 22 s of green, 8 s with nobody to wait for, and 60 s after the queue has left.
        rated.AssertCapacity(0.22 * 1800 + 0.08 * 3600 / 3.3 + 0.6 * InGaps(450, 6.2, 3.3), 0.03, "in");
    }

    [Fact]
    public void A_slip_lane_runs_free_while_its_foe_is_at_red()
    {
        var slip = new Movement("right") { Turn = Turn.Right, Flow = 100, GivesWayTo = ["ahead"], WaitingPlaces = 0 };
        var network = Of(Signalled("J", Lane("in", 1800, slip), Lane("across", 1800, Go("ahead", 600, "A"))));

        var rated = new BothModels(network, Green("J", 50, 100));

        rated.AssertCapacity(0.5 * 1800 + 0.25 * InGaps(600, 4.5, 4.5 * 2.2 / 4.1), 0.02, "in");
    }

    [Theory]
    [InlineData(400)]
    [InlineData(1600)]
    [InlineData(3000)]
    public void A_stop_sign_has_the_HCMs_capacity_however_busy_the_main_road(double mainRoad)
    {
        var across = new Movement("across") { Flow = 50, GivesWayTo = ["main"], CriticalGap = 6.5, WaitingPlaces = 0 };
        var major = Lane("major", 1800, new Movement("main") { Flow = mainRoad }).Widened(2);

        var rated = new BothModels(Of(new Junction("J") { Approaches = [Lane("minor", 1800, across), major] }));

        rated.AssertCapacity(InGaps(mainRoad, 6.5, 4), 0.001, "minor");
    }

    [Fact]
    public void A_turn_that_fills_the_outer_lane_limits_its_lane_group()
    {
        var street = Lane("in", 1800, Go("on", 100, "A"), Go("off", 400, "A") with { Turn = Turn.Right }).Widened(2);

        // That lane passes 900 an hour, with which 225 go straight on.
        new BothModels(Of(Signalled("J", street)), Green("J", 30, 60)).AssertCapacity(1125, 0.001, "in");
    }

    [Fact]
    public void A_network_that_is_calibrated_to_SUMO_has_its_drivers_fewer_gaps()
    {
        var turn = Left with { CriticalGap = 5.3 };
        var oncoming = Lane("oncoming", 1800, Go("ahead", 1100, "A")).Widened(2);
        var network = Of(Signalled("J", Lane("in", 1800, turn), oncoming)) with { Calibration = Calibration.Sumo };

        // SUMO 1.15 passed 151 in an hour of overload. The HCM's formula gives 240 with this gap.
        Assert.InRange(new BothModels(network, Green("J", 65, 100)).ByFlow("in").Capacity, 151 * 0.7, 151 * 1.3);
    }

    private static double InGaps(double flow, double gap, double followUp) =>
        flow * Math.Exp(-flow * gap / 3600) / (1 - Math.Exp(-flow * followUp / 3600));
}
