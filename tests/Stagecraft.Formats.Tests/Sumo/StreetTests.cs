using Stagecraft.Networks;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

public class StreetTests
{
    [Fact]
    public void Lanes_with_the_same_exits_are_one_lane_group_and_a_sidewalk_is_none()
    {
        using var wide = new TinyScenario()
            .Edge("in", lanes: ["allow='pedestrian'", "", "", ""]).Edge("out", lanes: ["", ""]).Edge("side")
            .Link("in>side", "J").Link("in.1>out", "J", 0).Link("in.2>out.1", "J", 1)
            .Link("in.3>side", "J", 2, dir: "l")
            .Programme("J", "30:GGG 3:yyy 30:rrr");

        Assert.Equal([("in_1", 2), ("in_3", 1)], wide.Read().LaneGroups().Select(lanes => (lanes.Id, lanes.Lanes)));
    }

    [Theory]
    [InlineData(100, 400, 200)] // 400 = 200 + 2 × 100
    [InlineData(400, 600, 0)]
    public void Through_traffic_evens_out_the_lanes_where_a_yielding_turn_counts_double(
        double left, double inner, double outer)
    {
        using var sharedLane = new TinyScenario()
            .Edge("in", lanes: ["", ""]).Edge("out", lanes: ["", ""]).Edge("side").Edge("oncoming").Edge("back")
            .Link("in>out", "J", 0).Link("in.1>out.1", "J", 1).Link("in.1>side", "J", 2, dir: "l", inside: [8, 10])
            .Link("oncoming>back", "J", 3).Yields("in.1>side", "oncoming>back")
            .Programme("J", "30:GGgG 3:yyyy 30:rrrr");
        sharedLane.Routes = Hourly("in out", 600) + Hourly("in side", left);

        var sumo = sharedLane.Read();

        Assert.Equal((inner, outer), (sumo.Movement("in_0/through").Flow, sumo.Movement("in_1/through").Flow));
        Assert.True(sumo.Movement("in_1/left").WaitingPlaces > 0);
        Assert.Equal(0, sumo.Movement("in_1/through").WaitingPlaces);
    }

    [Theory]
    [InlineData(3, 0.4)] // A car takes 7.5 m.
    [InlineData(16, 2)]
    public void A_turner_on_a_shared_lane_is_out_of_the_way_only_as_far_as_it_fits(double metres, double places)
    {
        using var oneLane = new TinyScenario().Edge("in").Edge("out").Edge("side").Edge("oncoming").Edge("back")
            .Link("in>out", "J", 0).Link("in>side", "J", 1, dir: "l", inside: [metres, 10])
            .Link("oncoming>back", "J", 2).Yields("in>side", "oncoming>back").Programme("J", "30:GgG 3:yyy 30:rrr");

        Assert.Equal(places, oneLane.Read().Movement("in_0/left").WaitingPlaces);
    }

    [Fact]
    public void Cars_keep_out_of_a_bus_lane()
    {
        using var busLane = new TinyScenario()
            .Edge("in", lanes: ["allow='bus'", ""]).Edge("out", lanes: ["", ""])
            .Link("in>out", "J", 0).Link("in.1>out.1", "J", 1).Programme("J", "30:GG 3:yy 30:rr");
        busLane.Routes = "<vType id='bus' vClass='bus' length='5'/>" + Hourly("in out", 500)
            + Hourly("in out", 10, "type='bus'");

        var sumo = busLane.Read();

        Assert.Equal((10, 500), (sumo.Lanes("in_0").Flow, sumo.Lanes("in_1").Flow));
    }

    [Theory]
    [InlineData(20, 0)]
    [InlineData(200, 150)]
    public void Before_a_short_edge_drivers_take_the_lane_that_leads_on(double length, double inKerbLane)
    {
        using var quickTurn = new TinyScenario()
            .Edge("in", lanes: ["", ""]).Edge("middle", length, ["", ""]).Edge("right").Edge("ahead").Edge("left")
            .Link("in>right", "J", 0, dir: "r").Link("in>middle", "J", 1).Link("in.1>middle.1", "J", 2)
            .Link("middle>ahead", "K").Link("middle.1>left", "K", dir: "l").Programme("J", "30:GGG 3:yyy 30:rrr");
        quickTurn.Routes = Hourly("in middle left", 300);

        Assert.Equal(inKerbLane, quickTurn.Read().Lanes("in_0").Flow);
    }

    [Fact]
    public void A_very_short_edge_is_not_the_whole_approach_but_a_bay_ends_where_it_forks()
    {
        using var stub = new TinyScenario()
            .Edge("far", 200).Edge("lane", 50).Edge("near", 30).Edge("stub", 2, ["", ""]).Edge("out").Edge("side")
            .Link("far>near", "A", inside: [10]).Link("lane>near", "A", dir: "r", state: "m")
            .Link("near>stub", "B", inside: [4]).Link("near>stub.1", "B", inside: [4])
            .Link("stub>out", "J", 0).Link("stub.1>side", "J", 1, dir: "l").Programme("J", "30:GG 3:yy 30:rr");

        var sumo = stub.Read();

        Assert.Equal(200 + 10 + 30 + 4 + 2, sumo.Approaches().Single().Length);
        Assert.Equal([246, 4 + 2], sumo.LaneGroups().Select(lanes => lanes.Storage));
    }

    [Fact]
    public void A_feed_follows_the_route_through_unsignalled_streets()
    {
        using var corridor = Corridor(150);
        corridor.Routes = ExactDrivers + Hourly("in first second out", 300) + Hourly("in first away", 100)
            + Hourly("joining second out", 50);

        var sumo = corridor.Read();

        // 10 m and 5 m inside junctions at 5 m/s, and 150 m and 50 m of street at 10 m/s.
        Assert.Equal([new Feed("in_0/through", 300, 2 + 1 + 15 + 5)], sumo.Lanes("second_0").Feeds!);
        Assert.Equal(350, sumo.Lanes("second_0").Flow);
        Assert.Empty(sumo.Lanes("in_0").Feeds!);
        Assert.Equal("second", sumo.Movement("in_0/through").Exit);
        Assert.Equal(150 + 5 + 50, sumo.Approaches().Last().Length);
    }

    [Theory]
    [InlineData("sigma='0' speedDev='0' speedFactor='1.25'", 12.5, 6.25)]
    [InlineData("sigma='0.5' speedDev='0' accel='2'", 10 - 0.5, 5 - 0.5)]
    [InlineData("sigma='0' speedDev='0.1'", 9.44, 4.72)]
    public void Platoons_travel_at_their_drivers_pace(string drivers, double onStreets, double inJunctions)
    {
        using var corridor = Corridor(150);
        corridor.Routes = $"<vType id='t' {drivers}/>" + Hourly("in first second out", 300, "type='t'");

        var sumo = corridor.Read();

        Assert.Equal(200 / onStreets + 15 / inJunctions, sumo.Lanes("second_0").Feeds!.Single().TravelTime, 0.001);
        Assert.Equal(onStreets, sumo.Approaches().Last().Speed, 0.001);
    }

    [Fact]
    public void A_stop_on_the_way_adds_to_the_travel_time()
    {
        using var corridor = Corridor(150);
        corridor.Additions = ExactDrivers + "<busStop id='market' lane='first_0'/>";
        corridor.Routes = "<trip id='t' depart='0' from='in' to='out'><stop busStop='market' duration='20'/></trip>";

        Assert.Equal(23 + 20, corridor.Read().Lanes("second_0").Feeds!.Single().TravelTime);
    }

    [Fact]
    public void Traffic_from_a_far_signal_arrives_evenly()
    {
        using var corridor = Corridor(2000);
        corridor.Routes = Hourly("in first second out", 300);

        var lanes = corridor.Read().Lanes("second_0");

        Assert.Equal((300, 0), (lanes.Flow, lanes.Feeds!.Count));
    }

    [Theory]
    [InlineData(19, false)] // 19 × 500 = 9,500
    [InlineData(21, true)] // 21 × 500 = 10,500
    public void A_junction_without_signals_is_modelled_if_it_is_busy(double joining, bool modelled)
    {
        using var corridor = Corridor(150).Yields("joining>second", "first>second");
        corridor.Routes = Hourly("in first second out", 500) + Hourly("joining second out", joining);

        var sumo = corridor.Read();

        var unsignalled = sumo.Scenario.Network.Junctions.Where(junction => junction.Controller is null);
        var approaches = unsignalled.SelectMany(junction => junction.Approaches).Select(approach => approach.Id);
        Assert.Equal(modelled ? ["first", "joining"] : [], approaches.Order());
        Assert.Equal(
            modelled ? ["first_0/through"] : [],
            sumo.LaneGroups().SelectMany(lanes => lanes.Movements).SelectMany(movement => movement.GivesWayTo));
    }

    [Fact]
    public void A_ring_road_is_followed_once()
    {
        using var ring = new TinyScenario()
            .Edge("a").Edge("b").Edge("spur").Edge("out")
            .Link("a>b", "A").Link("b>a", "B").Link("b>spur", "B").Link("spur>out", "J", 0).Programme("J", "30:G 30:r");

        Assert.Equal(300, ring.Read().Approaches().Single().Length);
    }

    private static TinyScenario Corridor(double firstLength) => new TinyScenario()
        .Edge("in").Edge("first", firstLength).Edge("second", 50).Edge("out").Edge("away").Edge("joining")
        .Link("in>first", "A", 0, inside: [10])
        .Link("first>second", "B", inside: [5]).Link("first>away", "B", dir: "r")
        .Link("joining>second", "B", dir: "r", state: "m")
        .Link("second>out", "C", 0)
        .Programme("A", "30:G 3:y 27:r").Programme("C", "30:G 3:y 27:r");
}
