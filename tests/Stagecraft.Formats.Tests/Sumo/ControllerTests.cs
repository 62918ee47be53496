using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

public class ControllerTests
{
    [Fact]
    public void Links_of_one_approach_that_always_show_one_colour_are_a_group()
    {
        using var tee = Tee();

        var sumo = tee.Read();

        Assert.Equal(["0", "1-2", "3"], sumo.Controller().Groups.Select(group => group.Id));
        Assert.Equal([new GreenWindow(35, 20, 3, 0)], sumo.Existing().GreensOf("3"));
        Assert.Equal(new Conflict("0", "3", 5), sumo.Conflict("0", "3"));
        Assert.Equal(new Conflict("1-2", "0", 5) { Permitted = true }, sumo.Conflict("1-2", "0"));
        Assert.Equal(["west_0/through"], sumo.Movement("east_0/left").GivesWayTo);
        Assert.Empty(sumo.Movement("south_0/left").GivesWayTo);
        Assert.Empty(SafetyCheck.Breaches(sumo.Scenario, sumo.Scenario.Existing));
    }

    [Fact]
    public void A_signal_that_two_approaches_share_ties_them()
    {
        using var shared = new TinyScenario()
            .Edge("a").Edge("b").Edge("x").Edge("y")
            .Link("a>x", "J", 0).Link("b>y", "J", 0).Link("b>x", "J", 2, dir: "r")
            .Programme("J", "30:GrG 3:yry 30:rrr");

        Assert.Equal("0+2", shared.Read().Controller().Groups.Single().Id);
    }

    [Fact]
    public void A_gap_that_holds_a_stage_is_no_intergreen_so_the_longest_other_one_counts()
    {
        using var tee = Tee("30:GGrr 3:yyrr 4:rrrr 12:rrGr 3:rryr 20:rrrG 3:rrry 1:rrrr");

        var sumo = tee.Read();

        Assert.Equal(7, sumo.Conflict("0", "2")!.Intergreen);
        Assert.Equal(7, sumo.Conflict("0", "3")!.Intergreen); // 22 s in the programme.
        Assert.Equal(3, sumo.Conflict("1", "3")!.Intergreen); // It has no other, so its yellow.
        Assert.False(sumo.Conflict("0", "2")!.Permitted);
        Assert.Null(sumo.Conflict("1", "2"));
    }

    [Fact]
    public void A_group_keeps_its_shortest_yellow_and_red_yellow_and_a_green_across_the_cycles_end_is_one()
    {
        using var tee = Tee("10:GGgr 4:yyyr 1:rrru 4:rrrG 2:rrry 2:uuur 20:GGgr");

        var sumo = tee.Read();

        Assert.Equal(new SignalGroup("0") { MinGreen = 5, Yellow = 4, RedYellow = 2 }, sumo.Group("0"));
        Assert.Equal(new SignalGroup("3") { MinGreen = 4, Yellow = 2, RedYellow = 1 }, sumo.Group("3"));
        Assert.Equal([new GreenWindow(23, 30, 4, 2)], sumo.Existing().GreensOf("0"));
    }

    [Fact]
    public void An_actuated_programme_keeps_its_least_greens_and_would_be_retimed_as_fixed()
    {
        using var tee = Tee("30:GGgr:minDur=12 3:yyyr 20:rrrG:minDur=2 3:rrry", "type='actuated'");

        var sumo = tee.Read();

        Assert.Equal((12, 5, 56), (sumo.Group("0").MinGreen, sumo.Group("3").MinGreen, sumo.Existing().Cycle));
        Assert.Contains(sumo.Warnings, warning => warning.Contains("become fixed-time") && warning.Contains("'J'"));
    }

    [Fact]
    public void A_crossing_is_a_pedestrian_group_that_turns_give_way_to()
    {
        using var crossing = new TinyScenario()
            .Edge("in").Edge("ahead").Edge("side").Edge("kerb", function: "walkingarea")
            .Edge("zebra", 12, function: "crossing")
            .Link("in>side", "J", 0, dir: "r").Link("ahead>side", "J", 1).Link("kerb>zebra", "J", 2)
            .Yields("in>side", "kerb>zebra").Yields("ahead>side", "kerb>zebra")
            .Programme("J", "20:grG 11:grr 3:yrr 20:rGr 3:ryr");

        var sumo = crossing.Read();

        Assert.Equal(new SignalGroup("2") { MinGreen = 12 / 1.2, Yellow = 0, Pedestrian = true }, sumo.Group("2"));
        Assert.Equal(Turn.Crossing, sumo.Movement("zebra_0/crossing").Turn);
        Assert.Equal(["zebra_0/crossing"], sumo.Movement("in_0/right").GivesWayTo);
        Assert.Equal(14, sumo.Conflict("2", "1")!.Intergreen);
    }

    [Fact]
    public void A_protected_turn_is_read_from_its_capital_G()
    {
        using var tee = Tee("30:GGgr 3:yGgr 8:rGGr 3:ryyr 20:rrrG 3:rrry");

        Assert.Equal([new Protection("east_0/left", 33, 8)], tee.Read().Existing().Protections);
    }

    [Fact]
    public void Where_the_programme_lets_either_foe_lead_the_junctions_rules_decide()
    {
        using var tee = Tee("30:GGgr 10:gGGr 3:yyyr 20:rrrG 3:rrry");

        var sumo = tee.Read();

        Assert.Equal(["west_0/through"], sumo.Movement("east_0/left").GivesWayTo);
        Assert.Empty(sumo.Movement("west_0/through").GivesWayTo);
    }

    [Fact]
    public void Of_two_links_that_wait_for_each_other_one_keeps_priority_if_the_programme_gives_it()
    {
        using var tee = Tee("30:GGgr 5:gGgr 3:yyyr 20:rrrG 3:rrry").Yields("west>toEast", "east>toSouth");

        var sumo = tee.Read();

        Assert.Empty(sumo.Movement("west_0/through").GivesWayTo);
        Assert.True(sumo.Conflict("0", "1-2")!.Permitted);
    }

    [Fact]
    public void Two_links_that_only_ever_wait_for_each_other_are_kept_apart_and_left_out_if_unchanged()
    {
        using var tee = Tee("30:gGgr 3:yyyr 20:rrrG 3:rrry").Yields("west>toEast", "east>toSouth");

        var sumo = tee.Read();

        Assert.False(sumo.Conflict("0", "1-2")!.Permitted);
        Assert.Contains(sumo.Warnings, warning => warning.Contains("links 0 and 2 give way to each other"));
        Assert.DoesNotContain(
            "tlLogic", File.ReadAllText(sumo.Save(sumo.Scenario.Existing, tee.Folder.PathOf("out.xml"))));
    }

    [Fact]
    public void A_link_that_yields_to_an_unsignalled_one_gives_way_to_a_movement_without_signals()
    {
        using var slipRoad = new TinyScenario()
            .Edge("in").Edge("free").Edge("out")
            .Link("in>out", "J", 0).Link("free>out", "J", dir: "r").Yields("in>out", "free>out")
            .Programme("J", "30:g 3:y 20:r");

        var sumo = slipRoad.Read();

        Assert.Equal(["free_0/right"], sumo.Movement("in_0/through").GivesWayTo);
        Assert.Empty(sumo.Movement("free_0/right").Signals);
    }

    [Fact]
    public void A_link_that_never_has_green_has_no_movement_and_its_traffic_is_warned_of()
    {
        using var tee = Tee("30:GGrr 3:yyrr 20:rrrG 3:rrry");
        tee.Routes = Hourly("east toSouth", 40);

        var sumo = tee.Read();

        Assert.Equal("east_0/through", sumo.Lanes("east_0").Movements.Single().Id);
        Assert.Contains("'J' never gives green to link 2, which 40 vehicles", Assert.Single(sumo.Warnings));
    }

    [Theory]
    [InlineData("30:GGgs 3:yyys 20:rrrs", "", "'s' and no green")]
    [InlineData("30:GGgo 3:yyyo 20:rrrO", "", "a signal is off")]
    [InlineData("30:GGgr 3:yyyr:next=0 20:rrrG 3:rrry", "", "'next'")]
    [InlineData("30:GGgr 3:yyyr:next=0 20:rrrG 3:rrry", "type='actuated'", "'next'")]
    public void A_controller_that_cannot_be_retimed_is_locked_with_the_reason(
        string phases, string attributes, string reason)
    {
        using var tee = Tee(phases, attributes);

        var sumo = tee.Read();

        Assert.True(sumo.Controller().Locked);
        Assert.Contains(reason, Assert.Single(sumo.Warnings, warning => warning.Contains("'J'")));
        Assert.NotEmpty(sumo.Existing().GreensOf("0"));
        Assert.DoesNotContain(
            "tlLogic", File.ReadAllText(sumo.Save(sumo.Scenario.Existing, tee.Folder.PathOf("out.xml"))));
    }

    [Fact]
    public void A_second_signal_on_a_crossing_locks_the_controller()
    {
        using var twoWay = new TinyScenario()
            .Edge("kerb", function: "walkingarea").Edge("zebra", 12, function: "crossing")
            .Link("kerb>zebra", "J", 0).Link("zebra>kerb", "J", 1).Programme("J", "20:GG 5:Gr 30:rr");

        var sumo = twoWay.Read();

        Assert.True(sumo.Controller().Locked);
        Assert.Contains(sumo.Warnings, warning => warning.Contains("second signal"));
    }

    [Fact]
    public void A_railway_signal_has_no_programme_and_is_no_controller()
    {
        using var tee = Tee().Edge("track").Edge("onward").Link("track>onward", "R", 0);
        tee.Additions = "<tlLogic id='R' programID='0'><param key='moving-block' value='true'/></tlLogic>";

        var sumo = tee.Read();

        Assert.Equal("J", sumo.Controller().Id);
        Assert.Contains(sumo.Warnings, warning => warning.Contains("no programme") && warning.Contains("'R'"));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void Where_traffic_keeps_left_it_is_the_right_turn_that_a_yellow_can_trap(bool leftHand, int traps)
    {
        using var road = new TinyScenario { LeftHand = leftHand }
            .Edge("west").Edge("east").Edge("toEast").Edge("toNorth")
            .Link("west>toEast", "J", 0).Link("east>toNorth", "J", 1, dir: "r").Yields("east>toNorth", "west>toEast")
            .Programme("J", "30:Gg 3:yy 20:rr");
        road.Routes = Hourly("east toNorth", 80);
        var sumo = road.Read();

        var timing = sumo.ReadSignals(road.WritePlan(Logic("J", "20:Gg 3:Gy 10:Gr 3:yr 20:rr"))).Value;

        var breaches = SafetyCheck.Breaches(sumo.Scenario, timing);
        Assert.Equal(traps, breaches.Count(breach => breach.Rule == SafetyRule.YellowTrap));
        Assert.Equal(80, sumo.Movement("east_0/right").Flow);
    }

    [Fact]
    public void Traffic_passes_a_level_crossing_as_if_no_train_came()
    {
        using var tee = Tee().Edge("before").Edge("track").Edge("onward")
            .Link("before>west", "X", 0, state: "O").Link("track>onward", "X", -1)
            .Yields("before>west", "track>onward");
        tee.Routes = Hourly("before west toEast", 200) + Hourly("track onward", 6, "type='DEFAULT_RAILTYPE'");

        var sumo = tee.Read();

        Assert.Equal(("J", 200), (sumo.Controller().Id, sumo.Lanes("west_0").Flow));
        Assert.Contains("'X'", Assert.Single(sumo.Warnings));
    }

    [Fact]
    public void A_joined_controller_runs_several_junctions_and_only_links_that_meet_conflict()
    {
        using var pair = new TinyScenario()
            .Edge("in").Edge("between", 20).Edge("out").Edge("side")
            .Link("in>between", "A", 0, controller: "AB").Link("between>out", "B", 1, controller: "AB")
            .Link("side>out", "B", 2, dir: "r", controller: "AB").Yields("side>out", "between>out")
            .Programme("AB", "30:GGr 3:yGr 3:ryr 20:rrG 3:rry");
        pair.Routes = ExactDrivers + Hourly("in between out", 300);

        var sumo = pair.Read();

        Assert.Equal(["AB", "AB"], sumo.Scenario.Network.Junctions.Select(junction => junction.Controller));
        Assert.Equal([new Conflict("1", "2", 3), new Conflict("2", "1", 3)], sumo.Controller().Conflicts);
        Assert.Equal([new Feed("in_0/through", 300, 20 / 10)], sumo.Lanes("between_0").Feeds);
    }
}
