using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>Which programme runs, and in what order it shows its phases.</summary>
public sealed class ProgrammeTests : IDisposable
{
    private readonly TinyScenario tee = Tee(); // Its own programme has a cycle of 60 s.

    public void Dispose() => tee.Dispose();

    [Fact]
    public void The_programme_loaded_last_runs()
    {
        tee.Additions = Logic("J", "10:GGgr 10:rrrG", "programID='a'")
            + Logic("J", "40:GGgr 30:rrrG", "programID='b'")
            + Logic("J", "", "programID='b' offset='-10'");

        var timing = tee.Read().Existing();

        Assert.Equal((70, 60), (timing.Cycle, timing.Offset));
    }

    [Theory]
    [InlineData("", 0, 1000, 60, null)]
    [InlineData("", 1000, 2000, 20, null)]
    [InlineData("", 2500, 9000, 70, null)]
    [InlineData("", 1500, 2500, 20, 2000)]
    [InlineData("refTime='600'", 1500, 2500, 20, 1600)] // The second programme runs for longer.
    [InlineData("period='3000'", 1500, 4200, 70, 2000)]
    [InlineData("period='3000'", 3500, 4500, 70, null)] // SUMO makes no switch if it begins after the last one.
    [InlineData("refTime='3000' period='3000'", 0, 1500, 60, 1000)]
    public void A_schedule_chooses_the_programme_and_locks_the_controller_if_it_switches_in_the_period(
        string attributes, double begin, double end, double cycle, int? switchTime)
    {
        tee.Routes = "<flow id='f' from='west' to='toEast' period='10'/>";
        tee.Additions = Logic("J", "7:GGgr 3:yyyr 7:rrrG 3:rrry", "programID='a'")
            + Logic("J", "37:GGgr 3:yyyr 27:rrrG 3:rrry", "programID='b'") + $"""
            <WAUT id="day" startProg="0" {attributes}>
              <wautSwitch time="1000" to="a"/> <wautSwitch time="0:33:20" to="b"/>
            </WAUT>
            <wautJunction wautID="day" junctionID="J"/>
            """;

        var sumo = tee.ReadWith(new() { Begin = begin, End = end });

        Assert.Equal((cycle, switchTime is not null), (sumo.Existing().Cycle, sumo.Controller().Locked));
        Assert.Equal(switchTime is null ? 0 : 1, sumo.Warnings.Count);
        Assert.All(sumo.Warnings, warning => Assert.Contains($"switches it at {switchTime} s", warning));
    }

    [Fact]
    public void A_static_programme_runs_the_loop_that_its_jumps_lead_to()
    {
        tee.Additions = Logic("J", "9:rrrr 30:GGgr 3:yyyr:next=4 50:rrGr 20:rrrG 3:rrry:next=1");

        Assert.Equal(30 + 3 + 20 + 3, tee.Read().Existing().Cycle);
    }

    [Fact]
    public void An_actuated_programme_that_may_skip_phases_is_retimed_with_them_all()
    {
        tee.Additions = Logic("J", "30:GGgr 3:yyyr:next=0,2 20:rrrG 3:rrry", "programID='a' type='actuated'")
            .Replace(',', ' ');

        var sumo = tee.Read();

        Assert.Equal((56, false), (sumo.Existing().Cycle, sumo.Controller().Locked));
    }

    [Theory]
    [InlineData("<tlLogic id='J' type='NEMA'><phase duration='9' state='GGgr'/></tlLogic>", "rings are incomplete")]
    [InlineData("<tlLogic id='J'><phase duration='9' state='GGgr' next='1'/></tlLogic>", "names no phase")]
    [InlineData("<wautJunction wautID='day' junctionID='J'/>", "no <WAUT> 'day'")]
    [InlineData("<WAUT id='w' startProg='x'/><wautJunction wautID='w' junctionID='J'/>", "no programme 'x'")]
    public void What_SUMO_could_not_run_is_a_fault(string additions, string problem)
    {
        tee.Additions = additions;

        Assert.Contains(problem, Assert.Throws<InputException>(tee.Read).Message);
    }
}
