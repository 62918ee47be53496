using Stagecraft.Hcm;

namespace Stagecraft.Formats.Tests.Utdf;

/// <summary>Each capacity is worked out here from the HCM's conflicting flows, headways and impedances.</summary>
public class SignTests
{
    /// <summary>A T with two lanes each way, whose right turn off the main road shares one.</summary>
    private readonly Corridor tee = new Corridor().Unsignalised(type: 3).Without("PHF,").Replacing("HV,0.02", "HV,0")
        .Lanes("SignControl", 2, "NBL=1").Lanes("Volume", 2, "NBL=20 NBR=100 EBT=800 EBR=100 WBL=60 WBT=500");

    [Fact]
    public void Trucks_a_hill_and_a_wide_main_road_lengthen_the_headways()
    {
        var file = tee.Lanes("HeavyVehicles", 2, "NBR=10 WBL=25").Set("Links", "Grade", 2, "NB=3").Read();

        Assert.Equal(InGaps(900, 4.1 + 0.5, 2.2 + 0.25), file.ByHcm("2.WBL").Capacity, 0.01);
        Assert.Equal(InGaps(400 + 50, 6.9 + 0.2 + 0.3, 3.3 + 0.1), file.ByHcm("2.NBR").Capacity, 0.01);
    }

    [Fact]
    public void A_left_turn_counts_waiting_turners_twice_and_the_far_side_by_half()
    {
        var queueFree = 1 - 60 / InGaps(900, 4.1, 2.2);

        var capacity = InGaps(800 + 50 + 2 * 60 + 250, 7.5 - 0.7, 3.5) * queueFree;

        Assert.Equal(capacity, tee.Read().ByHcm("2.NBL").Capacity, 0.01);
    }

    [Fact]
    public void A_right_turn_lane_on_the_main_road_does_not_hold_up_the_side_street() => Assert.Equal(
        InGaps(400, 6.9, 3.3),
        tee.Lanes("Lanes", 2, "EBR=1").Lanes("Shared", 2, "EBT=0").Read().ByHcm("2.NBR").Capacity,
        0.01);

    [Fact]
    public void At_a_crossroads_the_left_turn_waits_for_three_ranks()
    {
        var file = new Corridor().WithoutTimingOf(1).Replacing("\n1,0,", "\n1,3,").Without("PHF,")
            .Replacing("HV,0.02", "HV,0").Lanes("SignControl", 1, "NBT=1 SBT=1").Lanes("Lanes", 1, "EBT=1 WBT=1")
            .Lanes("Volume", 1, "NBL=10 NBT=0 NBR=0 SBL=0 SBT=30 SBR=40 EBL=50 EBT=300 EBR=20 WBL=60 WBT=200 WBR=80")
            .Read();

        var mainRoad = (1 - 50 / InGaps(280, 4.1, 2.2)) * (1 - 60 / InGaps(320, 4.1, 2.2));
        var across = InGaps(2 * 60 + 200 + 40 + 2 * 50 + 300 + 20, 6.5, 4) * mainRoad;
        var both = mainRoad * (1 - 30 / across);
        var unimpeded = (0.65 * both - both / (both + 3) + 0.6 * Math.Sqrt(both)) * (1 - 40 / InGaps(240, 6.2, 3.3));
        var left = InGaps(2 * 50 + 300 + 10 + 2 * 60 + 200 + 40 + 20 + 15, 7.1, 3.5) * unimpeded;

        Assert.Equal(across, file.ByHcm("1.SBT").Capacity, 0.01);
        Assert.Equal(left, file.ByHcm("1.NBL").Capacity, 0.01);
    }

    [Fact]
    public void In_steady_flow_the_flow_model_has_the_same_capacity()
    {
        var alone = tee.WithoutTimingOf(1).Lanes("Volume", 2, "EBT=1800");

        alone.Read().AssertCapacity("2.NBR", InGaps(950, 6.9, 3.3), within: 0.1);
    }

    [Fact]
    public void A_yield_sign_passes_more_than_a_stop_sign_and_only_some_stop()
    {
        var rated = tee.Lanes("Lanes", 2, "EBT=1 WBT=1").Lanes("SignControl", 2, "NBL=2").Read().ByHcm("2.NBR");

        // The HCM's entry to a roundabout passes 1380·exp(−0.00102·v), a curve that lies a little above.
        Assert.Equal(InGaps(850, 4.98, 2.61), rated.Capacity, 0.01);
        Assert.Equal(1380 * Math.Exp(-0.00102 * 850), rated.Capacity, 15.0);
        Assert.Equal(3600 / rated.Capacity + 5 * rated.VolumeToCapacity, rated.UniformDelay, 6);
    }

    [Theory]
    [InlineData(3, 0, 3600 / 3.3)]
    [InlineData(1, 0, 3600 / 2.61)]
    [InlineData(2, 1, 1800)]
    public void On_red_a_channel_runs_by_its_own_sign(int channel, int addedLanes, double onRed) => new Corridor()
        .Lanes("Right Channeled", 2, $"NBR={channel}").Lanes("Add Lanes", 2, $"NBR={addedLanes}")
        .Lanes("SatFlow", 2, "NBR=1800").Lanes("Volume", 2, "EBT=0").Read()
        .AssertCapacity("2.NBR", (1800 * 35 + onRed * 85) / 120, within: 0.1);

    [Fact]
    public void A_stop_sign_holds_traffic_up_with_nobody_coming()
    {
        var rated = tee.Lanes("Volume", 2, "EBT=0 EBR=0").Read().ByHcm("2.NBR");

        Assert.Equal(Control.GiveWay, rated.Control);
        Assert.Equal(3.3 + 5, rated.UniformDelay, 0.01);
    }

    private static double InGaps(double flow, double critical, double followUp) =>
        flow * Math.Exp(-flow * critical / 3600) / (1 - Math.Exp(-flow * followUp / 3600));
}
