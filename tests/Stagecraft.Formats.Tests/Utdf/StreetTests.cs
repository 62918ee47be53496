using Stagecraft.Flow;
using Stagecraft.Formats.Utdf;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Tests.Utdf;

public class StreetTests
{
    private const double Foot = 0.3048;

    private readonly Corridor corridor = new();

    [Fact]
    public void A_street_runs_through_its_bend_to_the_junction_before()
    {
        var file = corridor.Set("Links", "Speed", 20, "EB=20").Read();

        var street = file.Approach("3.EB");
        Assert.Equal((600 + 650) * Foot, street.Length, 6);
        Assert.Equal(600 / (20 * 22 / 15.0) + 650 / (35 * 22 / 15.0), street.Length / street.Speed, 6);
        Assert.Equal([1100 * Foot, 1700 * Foot, 2300 * Foot], street.Shape.Select(point => point.X));
        Assert.Equal("3.EB", file.Movement("2.NBR").Exit);
        Assert.Null(file.Movement("2.EBR").Exit);
    }

    [Fact]
    public void A_metric_file_is_in_metres_and_kilometres_an_hour()
    {
        var file = corridor.Replacing("Metric,0", "Metric,1").Replacing("DefWidth,12", "DefWidth,3.6").Read();

        Assert.Equal((1100, Units.Metric), (file.Approach("2.EB").Length, file.Scenario.Network.Units));
        Assert.Equal(35 / 3.6, file.Approach("2.EB").Speed, 9);
        Assert.Equal(220, file.Lanes("2.WBL").Storage);
    }

    [Theory]
    [InlineData("3.5", Units.Metric)]
    [InlineData("11", Units.Imperial)]
    public void Lane_widths_tell_the_units_that_the_file_does_not(string width, Units units)
    {
        var file = corridor.WithoutSection("Network").Lanes("Width", 1, $"EBT={width}").Read();

        Assert.Equal(units, file.Scenario.Network.Units);
        file.AssertWarns("gives no units");
    }

    [Fact]
    public void Without_links_or_nodes_the_lanes_give_distances_and_neighbours()
    {
        var file = corridor.WithoutSection("Links").WithoutSection("Nodes")
            .Lanes("Distance", 2, "EBT=*1000").Lanes("Speed", 2, "EBT=30").Read();

        Assert.Equal(1000 * Foot, file.Approach("2.EB").Length, 6);
        Assert.Equal("2.EB", file.Movement("1.EBT").Exit);
        file.AssertWarns("no distance or speed", "node 1 EB");
    }

    [Fact]
    public void Flow_is_the_volume_after_growth_over_the_peak_hour_factor() => Assert.Equal(
        880 * 1.1 / 0.8,
        corridor.Lanes("Growth", 1, "EBT=110").Lanes("PHF", 1, "EBT=0.8").Read().Movement("1.EBT").Flow,
        9);

    [Fact]
    public void A_turn_with_no_lane_shares_its_hosts_lanes_and_phase()
    {
        var lanes = corridor.Read().Lanes("1.EBT");

        Assert.Equal(["1.EBT", "1.EBR"], lanes.Movements.Select(movement => movement.Id));
        Assert.Equal((2, "2"), (lanes.Lanes, lanes.Movements[1].Signals.Single()));
    }

    [Theory]
    [InlineData("", 150)]
    [InlineData("20", 80)]
    public void A_turn_with_its_own_lane_also_uses_a_shared_one(string percent, double inShared)
    {
        // Left to itself, it evens out 400 turners and 100 through vehicles over the two lanes.
        var file = corridor.Lanes("Shared", 1, "SBT=1").Lanes("Volume", 1, "SBL=400 SBT=100")
            .Lanes("PHF", 1, "SBL=1 SBT=1").Lanes("Traffic in shared lane", 1, $"SBL={percent}").Read();

        Assert.Equal(400 - inShared, file.Lanes("1.SBL").Flow, 6);
        Assert.Equal(100 + inShared, file.Lanes("1.SBT").Flow, 6);
    }

    [Fact]
    public void A_volume_with_no_lane_is_kept_with_a_warning()
    {
        var file = corridor.Lanes("Shared", 1, "EBT=0").Read();

        Assert.Equal((880 + 80) / 0.92, file.Lanes("1.EBT").Flow, 6);
        file.AssertWarns("no lane", "node 1 EBR");
    }

    [Theory]
    [InlineData("Width", "WBT=12", 2 * 1900 / 1.02 * 0.95)]
    [InlineData("Width", "WBT=9", 2 * 1900 / 1.02 * 0.95 * 0.9)]
    [InlineData("HeavyVehicles", "WBT=25", 2 * 1900 / 1.25 * 0.95)]
    [InlineData("Grade", "WBT=4", 2 * 1900 / 1.02 * 0.95 * 0.98)]
    [InlineData("CBD", "NBL=1", 2 * 1900 / 1.02 * 0.95 * 0.9)]
    [InlineData("Parking", "WBT=20", 2 * 1900 / 1.02 * 0.95 * 0.9)]
    [InlineData("BusStops", "WBT=50", 2 * 1900 / 1.02 * 0.95 * 0.9)]
    [InlineData("SatFlow", "WBT=*3000", 3000)]
    public void Saturation_flow_follows_the_HCM_unless_it_is_given(string record, string cell, double flow) =>
        Assert.Equal(flow, 2 * corridor.Lanes(record, 2, cell).Read().Lanes("2.WBT").SaturationFlow, 6);

    [Fact]
    public void A_lost_time_adjustment_changes_the_effective_green()
    {
        var file = corridor.Lanes("SatFlow", 2, "WBT=3600").Lanes("Lost Time Adjust", 2, "WBT=-2").Read();

        var lanes = FlowModel.Evaluate(file.Scenario.Network, file.Scenario.Existing).LaneGroups;

        Assert.Equal(3600 * (74.5 + 2) / 120, lanes.Single(each => each.Id == "2.WBT").Capacity, 6);
    }

    [Theory]
    [InlineData(0, 1800 * 35 / 120.0)]
    [InlineData(1, (1800 * 35 + 3600 / 3.3 * 85) / 120)]
    public void A_right_turn_on_red_into_an_empty_street_goes_at_its_follow_up_time(int allowed, double capacity)
    {
        var file = corridor.Lanes("Allow RTOR", 2, $"NBR={allowed}").Lanes("SatFlow", 2, "NBR=1800")
            .Lanes("Volume", 2, "EBT=0").Read();

        var lanes = FlowModel.Evaluate(file.Scenario.Network, file.Scenario.Existing).LaneGroups;

        Assert.Equal(capacity, lanes.Single(each => each.Id == "2.NBR").Capacity, 3);
    }

    [Fact]
    public void Only_a_permitted_turn_gives_way_and_a_right_on_red_waits_for_those_that_join_its_exit()
    {
        var file = corridor.Read();

        Assert.Equal(["5", "2"], file.Movement("1.EBL").Signals);
        Assert.Equal(["1.WBT", "1.WBR"], file.Movement("1.EBL").GivesWayTo);
        Assert.Empty(file.Movement("1.NBL").GivesWayTo);
        Assert.Empty(file.Movement("1.WBT").GivesWayTo);
        Assert.Equal(["1.NBL", "1.WBT"], file.Movement("1.SBR").GivesWayOnRed!);
    }

    [Fact]
    public void Where_traffic_keeps_left_the_right_turn_gives_way()
    {
        var file = corridor.Read(new UtdfOptions { LeftHand = true });

        Assert.Equal(["3.WBL", "3.WBT"], file.Movement("3.EBR").GivesWayTo);
        Assert.Empty(file.Movement("3.EBL").GivesWayTo);
    }

    [Fact]
    public void At_a_stop_sign_the_side_street_gives_way()
    {
        var file = corridor.Unsignalised(type: 3).Lanes("SignControl", 2, "NBL=1 EBT=0 WBT=0").Read();

        Assert.Equal(["2.EBT", "2.WBL", "2.WBT"], file.Movement("2.NBL").GivesWayTo);
        Assert.Equal(["2.EBT", "2.EBR"], file.Movement("2.WBL").GivesWayTo);
        Assert.Empty(file.Movement("2.EBT").GivesWayTo);
    }

    [Fact]
    public void At_a_roundabout_an_entry_gives_way_to_those_that_pass_it()
    {
        var file = corridor.Unsignalised(type: 4).Read();

        Assert.Equal(["2.EBT"], file.Movement("2.NBR").GivesWayTo);
        Assert.Equal(["2.WBL"], file.Movement("2.EBT").GivesWayTo);
    }

    [Fact]
    public void Traffic_passes_an_uncounted_side_street_as_it_does_a_bend()
    {
        var file = corridor.Unsignalised(type: 3).Lanes("Volume", 2, "NBL=0 NBR=0 EBT=0 EBR=0 WBL=0 WBT=0").Read();

        Assert.Equal("3.EB", file.Movement("1.EBT").Exit);
        Assert.Equal((1100 + 600 + 650) * Foot, file.Approach("3.EB").Length, 6);
    }
}
