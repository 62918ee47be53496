using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Tests.Plans;

namespace Stagecraft.Tests.Actuated;

/// <summary>
/// The crossroads runs N with S, then N alone, then E with P. Their greens are 10 to 30 s, 5 to 15 s and 10 to 30 s.
/// Each change takes 5 s, but the last takes 8 s, of which E has green for 3.
/// </summary>
public class StageLogicTests
{
    private static readonly SignalRules Rules = SignalRules.Of(new NetworkIndex(Crossroads.Network), "X");

    private static readonly ControllerTiming Fixed =
        Crossroads.Sound with { Stages = [new(["N", "S"], 25), new(["N"], 15), new(["E", "P"], 30)] };

    private static readonly ActuatedInterval
        Main = new(0, 20, 10, 30), Turn = new(25, 10, 5, 15), Side = new(40, 22, 10, 30);

    private static readonly ActuatedInterval
        TurnIfCalled = Turn with { MayBeSkipped = true }, SideIfCalled = Side with { MayBeSkipped = true };

    [Fact]
    public void A_stage_is_actuated_where_all_its_groups_have_green()
    {
        var greens = StageGreenTime.AllOf(Fixed, Rules);

        Assert.Equal((Main, Side), (greens[0].Between(10, 30), greens[2].Between(10, 30)));
    }

    [Fact]
    public void The_green_before_an_arrow_lights_counts_towards_the_stages_minimum()
    {
        var lateArrow = Fixed with { Protections = [new("left", 27, 8)] };

        Assert.Equal(new(27, 8, 3, 13), StageGreenTime.AllOf(lateArrow, Rules)[1].Between(5, 15));
    }

    [Fact]
    public void With_no_traffic_each_stage_runs_its_minimum()
    {
        var run = Running(Main, Turn, Side);

        Assert.Equal(("0-10 43-53", "0-20 43-"), (run.Greens("S", 60), run.Greens("N", 60)));
        Assert.Equal("25-38", run.Greens("E", 60));
    }

    [Theory]
    [InlineData(6, "0-10")]
    [InlineData(11.5, "0-14.5")]
    [InlineData(100, "0-30")]
    public void A_green_ends_a_gap_after_its_last_vehicle_within_its_limits(double lastVehicle, string green) =>
        Assert.Equal(green, Running(Main, Turn, Side).Vehicle("oncoming", 0, lastVehicle).Greens("S", 40));

    [Fact]
    public void Traffic_that_keeps_its_green_in_the_next_stage_does_not_extend_this_one()
    {
        var run = Running(Main, Turn, Side).Vehicle("left", 0, 100);

        Assert.Equal(("0-10", "0-30"), (run.Greens("S", 40), run.Greens("N", 40)));
    }

    [Fact]
    public void Listed_detectors_take_the_place_of_those_at_the_stop_lines()
    {
        var run = Running(Main with { Detectors = [new("left", 40, 0)] }).Vehicle("left", 0, 15);

        Assert.Equal("0-18", run.Vehicle("oncoming", 0, 100).Greens("S", 40));
        Assert.Equal((40, 0), run.Zones.Select(zone => (zone.Distance, zone.Length)).Single());
    }

    [Fact]
    public void A_stage_with_no_call_is_skipped_and_the_intergreen_holds()
    {
        var run = Running(Main, TurnIfCalled, Side);

        Assert.Equal(("0-10", "15-28"), (run.Greens("N", 30), run.Greens("E", 30)));
        Assert.Equal("10-13", run.Spans((logic, _) => logic.StateOf(Rules.PlaceOf("N")) == SignalState.Yellow, 30));
    }

    [Fact]
    public void A_call_is_kept_until_its_stage_has_run_once()
    {
        var run = Running(Main, TurnIfCalled, Side).Vehicle("left", 2);

        Assert.Equal("15-20", run.Spans((logic, _) => logic.IsProtected(0), 200));
    }

    [Fact]
    public void The_controller_rests_beyond_the_maximum_until_somebody_calls()
    {
        var run = Running(Main, TurnIfCalled, SideIfCalled).Pedestrian("P", 99.5);

        Assert.Equal(("0-100 123-", "105-115"), (run.Greens("S"), run.Greens("P")));
    }

    [Fact]
    public void A_group_gets_its_minimum_green_when_the_stage_that_would_give_it_is_skipped()
    {
        var run = Running(Main with { Minimum = 2 }, TurnIfCalled, Side);

        Assert.Equal("0-5", run.Greens("N", 20));
    }

    [Fact]
    public void Under_coordination_the_main_stage_takes_the_spare_time_and_keeps_the_cycle()
    {
        var run = Running(Main with { Maximum = 70, EarliestEnd = 20, LatestEnd = 20 }, Turn, Side);

        Assert.Equal("0-20 53-90 123-160", run.Greens("S", 170));
    }

    [Fact]
    public void A_force_off_ends_a_green_before_its_maximum()
    {
        var run = Running(Main, Turn, Side with { LatestEnd = 45 }).Vehicle("side", 0, 100);

        Assert.Equal("25-45", run.Greens("P", 60));
    }

    [Theory]
    [InlineData("left", "15-20")]
    [InlineData("side", "")]
    public void Of_several_ways_on_the_called_one_is_taken(string called, string protectedTurn)
    {
        var run = Running(Main with { Next = [20, 35] }, Turn, Side).Vehicle(called, 2);

        Assert.Equal(protectedTurn, run.Spans((logic, _) => logic.IsProtected(0), 25));
    }

    [Fact]
    public void A_call_that_is_never_answered_comes_to_cut_a_green_to_its_minimum()
    {
        var choosing = Main with { Next = [20, 35], UnservedDetectors = [new("left", 30, 0)] };
        var run = Running(choosing).Vehicle("oncoming", 0, 1000).Vehicle("left", 5);

        Assert.Equal("0-30 80-110 160-181 231-241", run.Greens("S", 250));
    }

    [Fact]
    public void A_green_with_a_single_way_on_answers_no_call_as_in_sumo()
    {
        var main = Main with { Next = [20, 35] };

        var single = Running(main, Turn, Side).Vehicle("side", 2);
        var twice = Running(main, Turn, Side with { Next = [62, 62] }).Vehicle("side", 2);

        Assert.Equal("", single.Spans((logic, _) => logic.IsProtected(0), 100));
        Assert.Equal("49-54 92-97", twice.Spans((logic, _) => logic.IsProtected(0), 100));
    }

    [Fact]
    public void A_delay_based_stage_rests_until_a_vehicle_comes_to_a_red_light()
    {
        var run = Running(Main with { DelayThreshold = 1 }, Side).Vehicle("side", 50, 60);

        Assert.Equal("0-50", run.Greens("S", 60));
    }

    [Fact]
    public void Running_allocates_nothing()
    {
        ScriptedRun[] runs = [Running(Main, TurnIfCalled, SideIfCalled), Running(Main with { Next = [20, 35] }, Side)];
        foreach (var run in runs)
        {
            var (logic, _) = run.Vehicle("side", 0, 5000).Start();
            logic.AdvanceTo(200);
            var before = GC.GetAllocatedBytesForCurrentThread();

            logic.AdvanceTo(10_000);

            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        }
    }

    [Fact]
    public void An_edit_of_the_greens_drops_the_actuation_and_a_shift_keeps_it()
    {
        var scenario = Crossroads.Running(Fixed with { Actuation = [Main] });
        var editor = new Stagecraft.Editing.TimingEditor(scenario, scenario.Existing);

        Assert.Equal([Main], editor.WithOffset("X", 7).Controllers[0].Actuation);
        Assert.Empty(editor.WithLength("X", 0, 27).Controllers[0].Actuation);
        Assert.Empty(editor.WithCycle("X", 80).Controllers[0].Actuation);
    }

    private static ScriptedRun Running(params ValueList<ActuatedInterval> actuation)
    {
        var scenario = Crossroads.Running(Fixed with { Actuation = actuation });
        Assert.Empty(TimingCheck.Faults(scenario.Network, scenario.Existing));
        return new ScriptedRun(() => scenario);
    }
}
