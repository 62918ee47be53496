using System.Xml.Linq;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;
using Stagecraft.Search;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

public class ProgrammeSafetyTests
{
    private const string Actuated = """
        <tlLogic id="J" type="actuated" programID="mine" offset="7">
          <param key="max-gap" value="2.5"/>
          <phase duration="30" minDur="8" maxDur="50" state="GGgr" name="main"/>
          <phase duration="3" state="yyyr"/>
          <phase duration="20" minDur="6" maxDur="40" state="rrrG"/>
          <phase duration="3" state="rrry"/>
        </tlLogic>
        """;

    private static readonly SearchOptions Quick = new() { Effort = 0.1, Rehearse = false };

    [Theory]
    [InlineData("25:GGgr 25:rrrG")]
    [InlineData("25:GGgr 4:yyyr 25:rrrG")]
    public void A_missing_yellow_is_warned_of_and_a_new_plan_has_one(string phases)
    {
        using var tee = Busy(phases);
        var sumo = tee.Read();

        var states = StatesOf(Written(sumo, Optimizer.Optimize(sumo.Scenario, Quick).Timing));

        Assert.Contains(sumo.Warnings, warning => warning.Contains("no yellow", StringComparison.Ordinal));
        Assert.Contains(
            SafetyCheck.Breaches(sumo.Scenario, sumo.Scenario.Existing), each => each.Rule == SafetyRule.Yellow);
        Assert.All(Enumerable.Range(0, 4), link =>
            Assert.DoesNotMatch("[Gg]r", string.Concat(states.Append(states[0]).Select(state => state[link]))));
        Assert.All(states, state => Assert.DoesNotMatch("^[Gy]..G|^G..y", state));
    }

    [Fact]
    public void A_moment_of_crossing_greens_does_not_allow_them_a_stage()
    {
        using var tee = Busy("30:GGgr 1:GGgG 3:yyyG 20:rrrG 3:rrry");
        var sumo = tee.Read();

        var states = StatesOf(Written(sumo, Optimizer.Optimize(sumo.Scenario, Quick).Timing));

        Assert.Contains(
            SafetyCheck.Breaches(sumo.Scenario, sumo.Scenario.Existing), each => each.Rule == SafetyRule.Conflict);
        Assert.All(states, state => Assert.DoesNotMatch("^G..G", state));
    }

    [Theory]
    [InlineData("30:GGgr 4:yyyr 8:rrrr 20:rrrG 3:rrry", 12)]
    [InlineData("30:GGgr 2:yGgr 4:ryyr 25:rrrr 20:rrrG 3:rrry", 31)]
    public void An_all_red_is_a_clearance_however_long(string phases, double intergreen)
    {
        using var tee = Busy(phases);

        Assert.Equal(intergreen, tee.Read().Conflict("0", "3")!.Intergreen);
    }

    [Fact]
    public void A_turn_may_show_G_while_its_foe_shows_g()
    {
        using var tee = Busy("30:gGgr 3:gygr 8:grGr 3:yryr 20:rrrG 3:rrry");

        var scenario = tee.Read().Scenario;

        Assert.Empty(SafetyCheck.Breaches(scenario, scenario.Existing));
    }

    [Theory]
    [InlineData(Vary.All)]
    [InlineData(Vary.Splits | Vary.Cycle)]
    public void A_crossing_keeps_its_lead_its_walk_and_its_clearance(Vary vary)
    {
        using var street = new TinyScenario()
            .Edge("in").Edge("ahead").Edge("side").Edge("kerb", function: "walkingarea")
            .Edge("zebra", 12, function: "crossing")
            .Link("in>side", "J", 0, dir: "r").Link("ahead>side", "J", 1).Link("kerb>zebra", "J", 2)
            .Yields("in>side", "kerb>zebra").Yields("ahead>side", "kerb>zebra", "in>side")
            .Programme("J", "4:rrG 30:grG 11:grr 3:yrr 40:rGr 3:ryr");
        street.Routes = Hourly("in side", 150) + Hourly("ahead side", 500);
        var sumo = street.Read();

        var logic = Written(sumo, Optimizer.Optimize(sumo.Scenario, Quick with { Vary = vary }).Timing);

        // One state for each second, from the start of the walk.
        var seconds = logic.Elements().SelectMany(phase =>
            Enumerable.Repeat(phase.Attribute("state")!.Value, (int)phase.Attribute("duration")!)).ToList();
        var shown =
            seconds.Concat(seconds).Concat(seconds).SkipWhile(IsWalk).SkipWhile(state => !IsWalk(state)).ToList();
        Assert.NotEqual(91, seconds.Count);
        Assert.InRange(shown.TakeWhile(state => state[0] == 'r').Count(), 4, 60);
        Assert.InRange(shown.TakeWhile(IsWalk).Count(), 12 / 1.2, 60);
        Assert.InRange(shown.SkipWhile(IsWalk).TakeWhile(state => state[1] == 'r').Count(), 14, 60);

        static bool IsWalk(string state) => state[2] == 'G';
    }

    [Theory]
    [InlineData(Vary.All, "J")]
    [InlineData(Vary.Offsets)]
    public void An_actuated_programme_that_is_kept_is_written_as_it_came(Vary vary, params string[] locked)
    {
        using var tee = Busy("30:GGgr 3:yyyr 20:rrrG 3:rrry");
        tee.Additions = Actuated;
        var (sumo, expected) = (tee.Read(), XElement.Parse(Actuated));
        expected.SetAttributeValue("programID", "stagecraft");

        var timing = Optimizer.Optimize(sumo.Scenario, Quick with { Vary = vary, Locked = [.. locked] }).Timing;

        Assert.Equal(expected.ToString(), Written(sumo, timing).ToString());
    }

    private static TinyScenario Busy(string phases)
    {
        var tee = Tee(phases);
        tee.Routes = Hourly("west toEast", 600) + Hourly("east toSouth", 80) + Hourly("south toWest", 120);
        return tee;
    }

    private static XElement Written(SumoScenario sumo, Timing timing)
    {
        using var stream = new MemoryStream();
        sumo.WriteSignals(timing, stream);
        stream.Position = 0;
        return Assert.Single(XElement.Load(stream).Elements());
    }

    private static List<string> StatesOf(XElement logic) =>
        [.. logic.Elements("phase").Select(phase => phase.Attribute("state")!.Value)];
}
