using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

public sealed class NemaProgrammeTests : IDisposable
{
    private const string Nema = """
        <tlLogic id="J" programID="rings" type="NEMA">
          <param key="ring1" value="1,2,0,4"/> <param key="ring2" value="0,6,0,4"/>
          <param key="barrierPhases" value="4,4"/> <param key="barrier2Phases" value="2,6"/>
          <phase name="4" duration="99" maxDur="20" yellow="3" red="2" state="rrrG"/>
          <phase name="1" duration="99" minDur="4" maxDur="10" vehext="2" yellow="3" red="1" state="rrGr"/>
          <phase name="2" duration="99" maxDur="30" yellow="4" red="1" state="Grrr"/>
          <phase name="6" duration="99" maxDur="25" yellow="4" red="1" state="rGgr"/>
        </tlLogic>
        """;

    private readonly TinyScenario tee = Tee();

    public void Dispose() => tee.Dispose();

    [Fact]
    public void NEMA_rings_run_side_by_side_and_the_quicker_waits_at_the_barrier()
    {
        var sumo = Read();

        // Ring 1 takes 14 s and 35 s to the barrier, so phase 6 holds its green for 49 - 5 s. Phase 4 takes 25 s.
        Assert.Equal(49 + 25, sumo.Existing().Cycle);
        Assert.Equal([new GreenWindow(14, 30, 4, 0)], sumo.Existing().GreensOf("2"));
        Assert.Equal([new GreenWindow(0, 44, 4, 0)], sumo.Existing().GreensOf("6"));
        Assert.Equal([new GreenWindow(49, 20, 3, 0)], sumo.Existing().GreensOf("4"));
        Assert.True(sumo.Controller().Locked);
        Assert.Contains("NEMA", Assert.Single(sumo.Warnings));
    }

    [Fact]
    public void Each_phase_is_on_minimum_recall_unless_the_programme_says_otherwise()
    {
        var sumo = Read();

        Assert.Equal(ControlType.ActuatedUncoordinated, sumo.Controller().Control);
        Assert.Equal((4, new RingPhase(1, 1) { AllRed = 1 }), (sumo.Group("1").MinGreen, sumo.Group("1").Phase));
        Assert.Equal(new Actuation { Passage = 2, Recall = Recall.Minimum }, sumo.Group("1").Actuation);
        Assert.Equal(["1", "6"], sumo.Movement("east_0/left").Signals);
        Assert.Equal([new Detector(0, 20, ["2"])], sumo.Lanes("west_0").Detectors);
    }

    [Fact]
    public void Recalls_force_offs_and_detectors_follow_the_parameters()
    {
        var sumo = Read(
            ("coordinate-mode", "true"), ("total-cycle-length", "74"), ("fixForceOff", "true"), ("minRecall", "2"),
            ("maxRecall", "6"), ("detector-length", "8"), ("detector-length-leftTurnLane", "12"));

        Assert.Equal(ControlType.ActuatedCoordinated, sumo.Controller().Control);
        Assert.Equal(
            [Recall.None, Recall.Minimum, Recall.Maximum], "126".Select(id => sumo.Group($"{id}").Actuation!.Recall));
        Assert.True(sumo.Group("4").Actuation is { FixedForceOff: true, DualEntry: true });
        Assert.Equal([8, 12], [sumo.Lanes("west_0").Detectors[0].Length, sumo.Lanes("south_0").Detectors[0].Length]);
        Assert.Single(sumo.Warnings);
    }

    [Fact]
    public void What_is_not_modelled_is_warned_of() =>
        Assert.Contains(Read(("latchingDetectors", "4")).Warnings, warning => warning.Contains("'latchingDetectors'"));

    [Fact]
    public void A_phase_with_two_places_leaves_the_programme_fixed()
    {
        var sumo = Read(("ring2", "1,6,0,4"));

        Assert.False(sumo.Controller().HasRings);
        Assert.Contains("two places", Assert.Single(sumo.Warnings));
    }

    [Fact]
    public void A_static_plan_gives_the_phases_their_greens()
    {
        var plan = Read().ReadSignals(tee.WritePlan(Logic("J", "30:GGgr 3:yyyr 2:rrrr 20:rrrG 3:rrry 2:rrrr")));

        var timing = Assert.Single(plan.Value.Controllers);
        Assert.Equal([0, 30, 30, 20], "1264".Select(id => timing.GreensOf($"{id}").Sum(green => green.Length)));
        Assert.Contains("Only the greens", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_saved_plan_that_times_its_links_still_opens()
    {
        var path = tee.Folder.Write("plan.json", """
            {"formatVersion": 1, "controllers": [
              {"controller": "J", "cycle": 74, "greens": {"0": [{"start": 14, "length": 30}]}}]}
            """);

        var plan = PlanFile.Read(path, Read().Scenario.Network);

        Assert.Empty(plan.Value.Controllers);
        Assert.Contains("keeps its timing", Assert.Single(plan.Warnings));
    }

    private Formats.Sumo.SumoScenario Read(params (string Key, string Value)[] parameters)
    {
        var added = parameters.Select(each => $"<param key='{each.Key}' value='{each.Value}'/>");
        tee.Routes = Hourly("west toEast", 100);
        tee.Additions = Nema.Replace("</tlLogic>", $"{string.Concat(added)}</tlLogic>");
        return tee.Read();
    }
}
