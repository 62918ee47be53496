using Stagecraft.Formats.Sumo;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>What is taken from a route file, as SUMO 1.15 takes it, and what is said of it.</summary>
public sealed class RouteFileTests : IDisposable
{
    private static readonly string Longer = Logic("J", "50:GGgr 3:yyyr 2:rrrr 20:rrrG 3:rrry 2:rrrr");

    private readonly TinyScenario tee = Tee();

    public RouteFileTests() => tee.Routes = Hourly("west toEast", 100);

    public void Dispose() => tee.Dispose();

    [Fact]
    public void A_programme_is_ignored_with_a_warning()
    {
        tee.Routes += Longer;

        var sumo = tee.Read();

        Assert.Equal(60, sumo.Existing().Cycle);
        Assert.Contains("<tlLogic> in a route file", Assert.Single(sumo.Warnings));
    }

    [Fact]
    public void So_is_a_schedule()
    {
        tee.Additions = Longer;
        tee.Routes += "<WAUT id='w' startProg='0'/><wautJunction wautID='w' junctionID='J'/>";

        var sumo = tee.Read();

        Assert.Equal(80, sumo.Existing().Cycle);
        Assert.Contains(sumo.Warnings, warning => warning.Contains("<WAUT> in a route file", StringComparison.Ordinal));
    }

    [Fact]
    public void A_programme_runs_if_route_files_are_loaded_whole()
    {
        tee.Routes += Longer;
        tee.Options += "<route-steps value='0'/>";

        Assert.Equal(80, tee.Read().Existing().Cycle);
    }

    [Fact]
    public void It_may_declare_XML_1_1()
    {
        var (expected, path) = (tee.Read().Scenario.Network, tee.Write());
        tee.Folder.Write("tiny.rou.xml", $"<?xml version='1.1'?>\n<routes>{tee.Routes}</routes>");

        Assert.Equal(expected, SumoScenario.Read(path).Scenario.Network);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("<person id='p' depart='70'><walk from='west' to='west'/></person>", true)]
    public void The_pedestrian_model_is_warned_of_only_if_somebody_walks(string people, bool warns)
    {
        tee.Routes += people;
        tee.Options += "<pedestrian.model value='nonInteracting'/>";

        var warnings = tee.Read().Warnings;

        Assert.Equal(warns, warnings.Any(each => each.Contains("pedestrian.model", StringComparison.Ordinal)));
    }

    [Fact]
    public void Bicycles_alone_get_a_note()
    {
        tee.Routes = Hourly("west toEast", 100, "type='DEFAULT_BIKETYPE'");

        Assert.Contains(tee.Read().Notes, note => note.Contains("by motor vehicle", StringComparison.Ordinal));
    }
}
