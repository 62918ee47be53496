using Stagecraft.Formats.Sumo;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>Less usual ways to write a scenario, all of which SUMO runs.</summary>
public sealed class ReadingTests : IDisposable
{
    private const string Net = "<net-file value='tiny.net.xml'/><end value='3600'/>";

    private readonly TinyScenario tee = Tee();

    public ReadingTests() => tee.Routes = Hourly("west toEast", 100);

    public void Dispose() => tee.Dispose();

    [Theory]
    [InlineData("<route-files v='tiny.rou.xml'/>")]
    [InlineData("<r>\n tiny.rou.xml\n</r>")]
    [InlineData("<mine><input><routes value='tiny.rou.xml'/></input></mine>")]
    [InlineData("<r value='${STAGECRAFT_TEST_NEVER_SET}tiny.rou.xml'/><scale value=''/>")]
    public void An_option_is_read_however_it_is_written(string option)
    {
        var sumo = SumoScenario.Read(Configure(option));

        Assert.Equal(100, sumo.Scenario.Network.Trips);
        Assert.Empty(sumo.Warnings);
    }

    [Fact]
    public void Environment_variables_are_put_in_and_one_that_is_not_set_is_named()
    {
        var name = $"STAGECRAFT_TEST_{Guid.NewGuid():N}";
        var path = Configure($"<r value='${{{name}}}/tiny.rou.xml'/>");
        Assert.Contains(name, Assert.Throws<InputException>(() => SumoScenario.Read(path)).Faults.Single().Remedy);

        Environment.SetEnvironmentVariable(name, tee.Folder.Root);

        Assert.Equal(100, SumoScenario.Read(path).Scenario.Network.Trips);
    }

    [Theory]
    [InlineData("city.sumo.cfg")]
    [InlineData("sumo.config.xml")]
    [InlineData("city.conf")]
    public void A_configuration_may_have_any_name(string name)
    {
        var path = Configure("<r value='tiny.rou.xml'/>", name);

        Assert.True(SumoScenario.IsConfiguration(path));
        Assert.Equal(100, SumoScenario.Read(path).Scenario.Network.Trips);
    }

    [Fact]
    public void A_type_or_route_may_come_in_a_later_route_file()
    {
        tee.Routes = "<flow id='f' type='bike' route='r' begin='900' number='7'/>";
        tee.Folder.Write(
            "later.rou.xml", "<routes><vType id='bike' vClass='moped'/><route id='r' edges='west toEast'/></routes>");

        var sumo = SumoScenario.Read(Configure("<r value='tiny.rou.xml,later.rou.xml'/>"));

        Assert.Equal(7, sumo.Scenario.Network.Trips);
        Assert.InRange(sumo.Lanes("west_0").Flow, 1, 6.9);
    }

    [Fact]
    public void Records_count_inside_elements_that_SUMO_does_not_know()
    {
        tee.Routes = $"<all><flows>{Hourly("west toEast", 100)}</flows></all>"
            + $"<interval begin='0' end='3600'><flows>{Hourly("south toWest", 20)}</flows></interval>";
        tee.Additions = $"<tlLogics>{Logic("J", "10:GGgr 3:yyyr 10:rrrG 3:rrry")}</tlLogics>";

        var sumo = tee.Read();

        Assert.Equal((120, 26), (sumo.Scenario.Network.Trips, sumo.Existing().Cycle));
        Assert.Empty(sumo.Warnings);
    }

    [Theory]
    [InlineData("", 50)]
    [InlineData("probabilities='1 3'", 25)]
    public void Routes_that_a_distribution_lists_leave_their_own_probability_behind(string weights, double west)
    {
        tee.Routes = $"""
            <route id="a" edges="west toEast" probability="4"/> <route id="b" edges="south toWest"/>
            <routeDistribution id="d" routes="a b" {weights}/> <flow id="f" route="d" number="100"/>
            """;

        Assert.Equal(west, tee.Read().Lanes("west_0").Flow);
    }

    [Theory]
    [InlineData("<vType id='t'><carFollowing-Krauss tau='2'/></vType>", "tau='2'", 28)]
    [InlineData("<vType id='t'><carFollowing-EIDM accel='1'/></vType>", "carFollowModel='EIDM' accel='1'", 28)]
    [InlineData("<vType id='a' tau='2' length='6'/><vType id='t' refId='a' length='9'/>", "tau='2' length='9'", 28)]
    [InlineData("<vType id='a' tau='2' length='6'/><vType id='t' refId='a' length='9'/>", "length='9'", 15)]
    public void A_type_is_the_same_however_it_gets_its_values(string types, string plain, int minorVersion)
    {
        Assert.Equal(LanesWith($"<vType id='t' {plain}/>"), LanesWith(types));
        Assert.NotEqual(LanesWith("<vType id='t'/>"), LanesWith(types));

        Networks.LaneGroup LanesWith(string definitions)
        {
            tee.Routes = definitions + Hourly("west toEast", 100, "type='t'");
            return tee.ReadWith(new() { Version = new(1, minorVersion) }).Lanes("west_0");
        }
    }

    [Fact]
    public void A_network_without_traffic_leaves_its_feeds_and_trips_to_follow_from_later_flows()
    {
        tee.Routes = "";

        var sumo = tee.Read();

        Assert.All(sumo.LaneGroups(), lanes => Assert.Null(lanes.Feeds));
        Assert.Null(sumo.Scenario.Network.Trips);
    }

    private string Configure(string options, string name = "other.sumocfg")
    {
        tee.Write();
        return tee.Folder.Write(name, $"<configuration>{Net}{options}</configuration>");
    }
}
