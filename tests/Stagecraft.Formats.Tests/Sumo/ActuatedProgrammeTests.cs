using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>The expected settings and detectors are those of SUMO's documentation, for lanes at 10 m/s.</summary>
public class ActuatedProgrammeTests
{
    private const string Phases = """
        <phase duration="30" minDur="8" maxDur="50" state="GGgr"/><phase duration="3" state="yyyr"/>
        <phase duration="20" minDur="2" maxDur="40" state="rrrG"/><phase duration="3" state="rrry"/>
        """;

    [Fact]
    public void A_loop_lies_the_detector_gap_back_but_no_further_than_the_minimum_can_clear()
    {
        var actuation = Read("actuated", Phases + Param("max-gap", "2.5") + Param("passing-time", "2")).Actuation;

        Assert.Equal(
            [
                new(0, 30, 8, 50) { Gap = 2.5, Detectors = [new("west_0", 20, 0), new("east_0", 20, 0)] },
                new(33, 20, 2, 40) { Gap = 2.5, Detectors = [new("south_0", (2 / 2 + 0.5) * 7.5, 0)] },
            ],
            actuation);
    }

    [Fact]
    public void A_loop_goes_no_further_back_than_its_street_and_a_lane_can_do_without()
    {
        var parameters = Param("detector-gap", "30") + Param("passing-time", "0.1") + Param("east_0", "NO_DETECTOR");

        Assert.Equal([new("west_0", 100, 0)], Read("actuated", Phases + parameters).Actuation[0].Detectors!);
    }

    [Fact]
    public void A_turn_lane_extends_only_the_phase_that_protects_it()
    {
        using var wide = new TinyScenario()
            .Edge("west").Edge("east", lanes: ["", ""]).Edge("toWest").Edge("toEast").Edge("toSouth")
            .Link("west>toEast", "J", 0).Link("east>toWest", "J", 1).Link("east.1>toSouth", "J", 2, dir: "l")
            .Yields("east.1>toSouth", "west>toEast")
            .Programme("J", "30:GGg:minDur=5 3:yyg 9:rrG:minDur=5 3:rry", "type='actuated'");

        var read = wide.Read().Existing().Actuation.Select(each => each.Detectors!.Select(loop => loop.LaneGroup));

        Assert.Equal([["west_0", "east_0"], ["east_1"]], read);
    }

    [Fact]
    public void A_loop_that_no_phase_reads_is_unserved_where_there_is_a_choice_of_phases()
    {
        using var tee = Tee();
        var phases = Phases.Replace("state=\"GGgr\"", "state='GGrr' next='1 3'").Replace("rrrG", "rrGG");
        tee.Additions = Logic("actuated", phases);

        Assert.Equal("east_0", tee.Read().Existing().Actuation[0].UnservedDetectors.Single().LaneGroup);
    }

    [Fact]
    public void A_delay_based_phase_watches_a_range_of_its_green_lanes()
    {
        var side = Read("delay_based", Phases + Param("detectorRange", "60") + Param("minTimeloss", "2")).Actuation[1];

        Assert.Equal(new(33, 20, 2, 40) { DelayThreshold = 2, Detectors = [new("south_0", 0, 60)] }, side);
    }

    [Fact]
    public void Next_leads_to_a_yellow_that_is_listed_out_of_order()
    {
        const string Jumping = """
            <phase duration="30" state="GGgr" next="3"/><phase duration="20" state="rrrG"/>
            <phase duration="3" state="rrry" next="0"/><phase duration="3" state="yyyr" next="1"/>
            """;
        using var tee = Tee();
        tee.Additions = Logic("actuated", Jumping);
        var sumo = tee.Read();

        var steps = sumo.Existing().FindSteps(SignalRules.Of(new NetworkIndex(sumo.Scenario.Network), "J"));

        Assert.Equal([3, 2, 0, 1], steps.Select(step => step.Next.Single().Step));
        Assert.Equal(steps[0].Green, steps[3].Yellow);
    }

    [Fact]
    public void A_coordinated_phase_keeps_its_earliest_and_latest_end()
    {
        var phases = Phases.Replace("maxDur=\"50\"", "maxDur='50' earliestEnd='25' latestEnd='30'");

        var main = Read("actuated", phases + Param("coordinated", "true")).Actuation[0];

        Assert.Equal((25, 30), (main.EarliestEnd, main.LatestEnd));
    }

    [Theory]
    [InlineData("<param key='linkMaxDur:0' value='40'/>", "linkMaxDur", true)]
    [InlineData("<param key='west_0' value='myLoop'/>", "custom detector", true)]
    [InlineData("<phase duration='2' state='rrrr' latestEnd='9'/>", "latestEnd", true)]
    [InlineData("<phase duration='2' state='rrrr' earlyTarget='z:D0.0 > 5'/>", "conditions", false)]
    public void What_is_left_out_gets_one_warning(string addition, string named, bool isStillActuated)
    {
        using var tee = Tee();
        tee.Additions = Logic("actuated", Phases + addition);

        var sumo = tee.Read();

        Assert.Single(sumo.Warnings, warning => warning.Contains(named));
        Assert.Equal(isStillActuated, sumo.Existing().Actuation.Count > 0);
    }

    [Fact]
    public void A_plan_file_brings_its_actuation_to_a_fixed_time_scenario()
    {
        using var tee = Tee();

        var plan = tee.Read().ReadSignals(tee.WritePlan(Logic("actuated", Phases)));

        Assert.Equal(Read("actuated", Phases).Actuation, plan.Value.Controllers[0].Actuation);
        Assert.Empty(plan.Warnings);
    }

    private static string Param(string key, string value) => $"<param key='{key}' value='{value}'/>";

    private static string Logic(string type, string content) =>
        $"<tlLogic id='J' type='{type}' programID='new'>{content}</tlLogic>";

    private static ControllerTiming Read(string type, string content)
    {
        using var tee = Tee();
        tee.Additions = Logic(type, content);
        var scenario = tee.Read().Scenario;
        Assert.Empty(TimingCheck.Faults(scenario.Network, scenario.Existing));
        return scenario.Existing.Controllers[0];
    }
}
