using Stagecraft.Formats.Utdf;

namespace Stagecraft.Formats.Tests.Utdf;

/// <summary>Files that somebody has edited in a spreadsheet.</summary>
public class HandEditTests
{
    /// <summary>Node 2 with the HCM's flows for 1,900 an hour, 2% of heavy vehicles and lanes of 12 ft.</summary>
    private static Corridor WithSatFlows() =>
        new Corridor().Lanes("SatFlow", 2, "NBL=1770 NBR=1583 EBT=3474 WBL=1770 WBT=3539");

    [Theory]
    [InlineData("Volume", "1.318", "Volume is read with three decimals")]
    [InlineData("Volume", "1.080 vph", "Volume is read with three decimals")]
    [InlineData("SatFlow", "*3.500", "SatFlow is read with three decimals")]
    [InlineData("Growth", "1.05", "For 5% more, write 105")]
    [InlineData("Growth", "5%", "For 5% more, write 105")]
    [InlineData("HeavyVehicles", "0.05", "For 5%, write 5")]
    public void A_number_on_the_wrong_scale_gets_a_warning(string record, string typed, string words) =>
        Typed(record, "WBT", typed).Read().AssertWarns(words, "node 2 WBT");

    [Theory]
    [InlineData("Volume", "WBT", "630 veh/h", "630")]
    [InlineData("Growth", "WBT", "110%", "110")]
    [InlineData("HeavyVehicles", "WBT", "7 %", "7")]
    [InlineData("PHF", "WBT", "85%", "0.85")]
    [InlineData("SatFlow", "WBT", "*50 veh/min", "*3000")]
    [InlineData("Storage", "WBL", "200 ft", "200")]
    [InlineData("Storage", "WBL", "30.48 m", "100")]
    [InlineData("Speed", "WBT", "44 ft/s", "30")]
    public void A_number_with_its_unit_is_read_and_written_as_the_bare_one(
        string record, string column, string typed, string bare) =>
        AssertSame(Typed(record, column, bare).Read(), Typed(record, column, typed).Read());

    [Fact]
    public void So_is_a_time()
    {
        var typed = new Corridor().Plan("Cycle Length", 2, "2min").Phases("Start", 2, "D2=95s").Read();

        AssertSame(new Corridor().Plan("Cycle Length", 2, 120).Read(), typed);
    }

    [Theory]
    [InlineData("Volume", "630 ft")]
    [InlineData("Volume", "63%")]
    [InlineData("PHF", "92")]
    public void A_number_of_another_kind_is_refused(string record, string typed) =>
        Assert.Contains($"It is '{typed}'", Assert.Single(Typed(record, "WBT", typed).Faults()).Problem);

    [Fact]
    public void A_closing_Ctrl_Z_is_no_record() =>
        AssertSame(new Corridor().Read(), new Corridor(new Corridor().Text + "\u001A").Read());

    [Theory]
    [InlineData("HeavyVehicles", "30", 1900 / 1.3 * 0.95)]
    [InlineData("IdealFlow", "1500", 1500 / 1.02 * 0.95)]
    [InlineData("CBD", "1", 1900 / 1.02 * 0.95 * 0.9)]
    [InlineData("Width", "9", 1900 / 1.02 * 0.95 * 0.9)]
    public void A_SatFlow_from_before_an_edit_is_worked_out_again(string record, string value, double each)
    {
        var file = WithSatFlows().Lanes(record, 2, $"WBT={value}").Read();

        Assert.Equal(each, file.Lanes("2.WBT").SaturationFlow, 6);
        Assert.Contains(record, Assert.Single(file.Warnings.Except(WithSatFlows().Read().Warnings)));
    }

    [Fact]
    public void SatFlows_that_fit_nothing_are_kept_with_one_warning()
    {
        // 3,539 is then also near the flow of three lanes.
        var file = WithSatFlows().Replacing("DefFlow,1900", "DefFlow,1330").Read();

        Assert.Equal(3539 / 2.0, file.Lanes("2.WBT").SaturationFlow);
        Assert.StartsWith("Most SatFlows", Assert.Single(file.Warnings.Except(WithSatFlows().Read().Warnings)));
    }

    [Fact]
    public void Turn_lanes_with_no_traffic_may_have_the_flow_of_through_lanes()
    {
        var empty = WithSatFlows().Lanes("Volume", 2, "NBL=0 NBR=0 WBL=0");

        Assert.Equal(empty.Read().Warnings, empty.Lanes("SatFlow", 2, "NBL=1863 NBR=1863 WBL=1863").Read().Warnings);
    }

    private static Corridor Typed(string record, string column, string text) =>
        new Corridor().Lanes(record, 2, $"{column}=typed").Replacing("typed", text);

    private static void AssertSame(UtdfFile bare, UtdfFile typed)
    {
        Assert.Equal(bare.Scenario, typed.Scenario);
        Assert.Equal(bare.Warnings, typed.Warnings);
        Assert.Equal(
            Corridor.Written(bare, bare.Scenario.Existing).Text, Corridor.Written(typed, typed.Scenario.Existing).Text);
    }
}
