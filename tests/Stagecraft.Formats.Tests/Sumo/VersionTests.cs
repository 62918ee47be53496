using Stagecraft.Formats.Sumo;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

public class VersionTests
{
    [Theory]
    [InlineData("<!-- generated on 2021-05-27 by Eclipse SUMO netedit Version 1.9.1 --><net version='1.9'/>", "1.9.1")]
    [InlineData("<!-- by Eclipse SUMO netconvert Version v1_22_0+17-02fa --><net version='1.20'/>", "1.22.0")]
    [InlineData("<!-- by Eclipse SUMO netconvert 1.27.1 --><net version='1.20'/>", "1.27.1")]
    [InlineData("<?xml version='1.0'?><net lefthand='true' version='1.16'/>", "1.16")]
    [InlineData("<?xml version='1.0'?><net/>", null)]
    public void A_file_names_the_program_that_wrote_it_or_else_its_format(string content, string? version)
    {
        using var folder = new ScratchFolder();

        var found = SumoVersionDetection.FromFiles([folder.Write("city.net.xml", content)]);

        var source = version is null ? SumoVersionSource.Assumed : SumoVersionSource.File;
        Assert.Equal(new SumoVersion(new Version(version ?? "1.15"), source), found);
    }

    [FactWith(Needs.Sumo)]
    public void The_option_comes_before_the_installed_SUMO()
    {
        using var tee = Tee();

        var (installed, asked) = (tee.Read().Version, tee.ReadWith(new() { Version = new(1, 3) }).Version);

        Assert.Equal(SumoVersionSource.Installed, installed.Source);
        Assert.Contains($"{installed.Number}", ExternalProgram.Run("sumo", "--version").Output.Replace('_', '.'));
        Assert.Equal(new SumoVersion(new(1, 3), SumoVersionSource.Option), asked);
    }

    [Theory]
    [InlineData(26, "", "departLane='first' departSpeed='0'")]
    [InlineData(27, "", "departLane='best' departSpeed='max'")]
    [InlineData(27, "<default.departspeed value='0'/>", "departLane='best' departSpeed='0'")]
    [InlineData(26, "<default.departlane value='best'/>", "departLane='best' departSpeed='0'")]
    public void Vehicles_enter_by_the_defaults_of_the_version_and_its_options(int minor, string option, string stated)
    {
        Assert.Equal(DelayWith(stated), DelayWith(""));
        Assert.NotEqual(DelayWith("departLane='1' departSpeed='3'"), DelayWith(""));

        double DelayWith(string attributes)
        {
            using var street = new TinyScenario { Options = "<end value='300'/>" + option }
                .Edge("in", lanes: ["", ""]).Edge("out", lanes: ["", ""])
                .Link("in.0>out.0", "J", 0).Link("in.1>out.1", "J", 1).Programme("J", "80:GG 3:yy 7:rr");
            street.Routes = Hourly("in out", 2400, attributes);
            var scenario = street.ReadWith(new() { Version = new(1, minor) }).Scenario;
            return VehicleModel.Evaluate(scenario, scenario.Existing)!.MeanDelay;
        }
    }

    [Theory]
    [InlineData(20, "", 100)]
    [InlineData(21, "", 0)]
    [InlineData(21, "<weights.turnaround-penalty value='2'/>", 100)]
    [InlineData(20, "<weights.minor-penalty value='4'/>", 0)]
    public void A_U_turn_that_saves_3_s_is_taken_while_its_penalty_is_less(int minor, string option, double turning)
    {
        using var twoWays = new TinyScenario()
            .Edge("in").Edge("back").Edge("round", 130).Edge("out")
            .Link("in>back", "A", dir: "t", state: "m", inside: [5]).Link("in>round", "A", inside: [5])
            .Link("back>out", "B", 0).Link("round>out", "B", 1).Programme("B", "30:Gr 30:rG");
        twoWays.Routes = "<flow id='f' from='in' to='out' number='100'/>";
        twoWays.Options += option;

        Assert.Equal(turning, twoWays.ReadWith(new() { Version = new(1, minor) }).Lanes("back_0").Flow);
    }
}
