using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Utdf;

/// <summary>At node 2 of the corridor, phase 4 has 35 s of green in 120, and phase 1 has 20.5 s.</summary>
public class SaturationTests
{
    private readonly Corridor corridor = new Corridor().Lanes("Allow RTOR", 2, "NBR=0").Lanes("SatFlow", 2, "NBR=1500");

    [Fact]
    public void A_right_turn_across_a_busy_crossing_has_its_permitted_flow() =>
        corridor.Lanes("SatFlowPerm", 2, "NBR=600").Read().AssertCapacity("2.NBR", 600 * 35 / 120.0, within: 0.01);

    [Fact]
    public void Without_that_record_the_people_on_the_crossing_give_it() =>
        corridor.Lanes("Peds", 2, "NBR=200").Read().AssertCapacity("2.NBR", 1500 * 0.7 * 35 / 120, within: 0.01);

    [Fact]
    public void In_its_protected_phase_it_has_the_whole_flow() => corridor.Lanes("SatFlowPerm", 2, "NBR=600")
        .Lanes("Phase1", 2, "NBR=1").Read().AssertCapacity("2.NBR", (600 * 35 + 1500 * 20.5) / 120, within: 0.01);

    [Fact]
    public void A_users_own_flow_takes_the_place_of_gaps_but_the_turn_still_gives_way()
    {
        var file = corridor.Lanes("SatFlowPerm", 3, "EBL=*240").Read();

        file.AssertCapacity("3.EBL", 240 * 64.5 / 120, within: 0.01);
        Assert.Contains("3.WBT", file.Movement("3.EBL").GivesWayTo);
    }

    [Fact]
    public void A_users_own_flow_holds_for_all_of_a_shared_lane() =>
        corridor.Lanes("SatFlowPerm", 3, "NBT=*800").Read().AssertCapacity("3.NBT", 800 * 45 / 120.0, within: 0.01);

    [Fact]
    public void Synchros_flow_for_an_opposed_turn_is_left_to_the_models() => Assert.Equal(
        corridor.Read().Lanes("3.EBL"), corridor.Lanes("SatFlowPerm", 3, "EBL=240").Read().Lanes("3.EBL"));

    [Fact]
    public void A_business_district_in_the_nodes_takes_a_tenth()
    {
        var downtown = corridor.Replacing("DESCRIPTION", "CBD").Replacing("\n2,0,1100,0,0,", "\n2,0,1100,0,0,1").Read();

        Assert.Equal(1900 / 1.02 * 0.95 * 0.9, downtown.Lanes("2.WBT").SaturationFlow, 6);
        Assert.Equal(corridor.Read().Lanes("1.WBT"), downtown.Lanes("1.WBT"));
    }

    [Theory]
    [InlineData(1, "5085", 1900 / 1.02, true)]
    [InlineData(3, "3539", 1900 / 1.02 * 0.91, true)]
    [InlineData(4, "5085", 1900 / 1.02 * 0.86, true)]
    [InlineData(3, "*3539", 3539 / 3.0, false)]
    [InlineData(2, "3000", 1500, false)]
    public void A_flow_that_fits_other_lanes_is_worked_out_again(int lanes, string given, double each, bool isStale)
    {
        var file = corridor.Lanes("Lanes", 2, $"WBT={lanes}").Lanes("SatFlow", 2, $"WBT={given}").Read();

        Assert.Equal(each, file.Lanes("2.WBT").SaturationFlow, 6);
        Assert.Equal(isStale, file.Warnings.Any(warning => warning.Contains("node 2 WBT", StringComparison.Ordinal)));
    }

    [Fact]
    public void Permitted_flows_and_signs_survive_the_native_format()
    {
        var scenario = corridor.Unsignalised(type: 3).Lanes("SignControl", 2, "NBL=2")
            .Lanes("SatFlowPerm", 1, "EBL=*400").Read().Scenario;
        using var folder = new ScratchFolder();
        using (var output = File.Create(folder.PathOf("network.yaml")))
        {
            NativeFile.WriteYaml(scenario, output);
        }

        var read = NativeFile.Read(folder.PathOf("network.yaml")).Value;

        Assert.Equal(MovementsOf(scenario), MovementsOf(read));

        static IEnumerable<Movement> MovementsOf(Scenario each) =>
            PlacedMovement.AllIn(each.Network).Select(placed => placed.Movement);
    }
}
