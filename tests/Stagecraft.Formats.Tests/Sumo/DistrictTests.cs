namespace Stagecraft.Formats.Tests.Sumo;

public sealed class DistrictTests : IDisposable
{
    // From A, a short street and a longer way round by C both lead to the signals at B.
    private readonly TinyScenario town = new TinyScenario()
        .Edge("in").Edge("short").Edge("up").Edge("down", 150).Edge("out").Edge("far", 500)
        .Link("in>short", "A").Link("in>up", "A").Link("up>down", "C")
        .Link("short>out", "B", 0).Link("short>far", "B", 1, dir: "l").Link("down>out", "B", 2)
        .Programme("B", "27:GGr 3:yyr 27:rrG 3:rry");

    public DistrictTests() => town.Additions = """
        <taz id="home"><tazSource id="down" weight="9"/><tazSource id="short" weight="1"/></taz>
        <taz id="work" edges="far out"/>
        """;

    public void Dispose() => town.Dispose();

    [Theory]
    [InlineData("fromTaz='home' toTaz='work'", "short_0/through")] // Weights count for nothing, as in SUMO.
    [InlineData("fromTaz='home' to='far'", "short_0/left")]
    [InlineData("from='up' toTaz='work'", "down_0/through")]
    [InlineData("from='down' to='out' fromTaz='home' toTaz='work'", "down_0/through")]
    [InlineData("fromJunction='A' to='out'", "short_0/through")]
    [InlineData("fromJunction='A' viaJunctions='C' toTaz='work'", "down_0/through")]
    public void A_trip_takes_the_edges_of_its_districts_that_make_it_fastest(string ends, string movement)
    {
        town.Routes = $"<flow id='f' {ends} number='100'/>";

        var sumo = town.Read();

        Assert.Equal((100, 100), (sumo.Movement(movement).Flow, sumo.LaneGroups().Sum(lanes => lanes.Flow)));
        Assert.Empty(sumo.Warnings);
    }

    [Fact]
    public void A_trip_to_a_junction_ends_before_its_stop_line()
    {
        town.Routes = "<flow id='f' from='in' toJunction='B' number='100'/>";

        var sumo = town.Read();

        Assert.Equal((100, 0), (sumo.Scenario.Network.Trips, sumo.LaneGroups().Sum(lanes => lanes.Flow)));
    }

    [Fact]
    public void The_configuration_can_put_districts_before_edges()
    {
        town.Options += "<device.rerouting.with-taz value='true'/>";
        town.Routes = "<flow id='f' from='down' to='out' fromTaz='home' toTaz='work' number='100'/>";

        Assert.Equal(100, town.Read().Movement("short_0/through").Flow);
    }

    [Fact]
    public void An_unknown_district_is_one_fault()
    {
        town.Routes = "<trip id='a' depart='0' fromTaz='hoem' to='out'/>"
            + "<trip id='b' depart='1' fromTaz='hoem' to='far'/>";

        Assert.Contains("'hoem'", Assert.Single(Assert.Throws<InputException>(town.Read).Faults).Problem);
    }
}
