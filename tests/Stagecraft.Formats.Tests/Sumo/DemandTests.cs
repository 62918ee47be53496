using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

public sealed class DemandTests : IDisposable
{
    private const string Through = "from='west' to='toEast'";

    private readonly TinyScenario tee = Tee();

    public void Dispose() => tee.Dispose();

    [Theory]
    [InlineData("begin='0' end='3600' number='120'", 120)]
    [InlineData("begin='0' end='7200' number='120'", 60)]
    [InlineData("number='120'", 120)]
    [InlineData("begin='0' end='3600' period='30'", 120)]
    [InlineData("begin='0' period='1000'", 4)]
    [InlineData("begin='0' period='10' number='7'", 7)]
    [InlineData("begin='1800' vehsPerHour='400'", 200)]
    [InlineData("begin='0:30:00' end='0:00:45:00' perHour='400'", 100)]
    [InlineData("begin='0' end='3600' probability='0.05'", 180)]
    [InlineData("begin='0' end='9000' period='exp(0.1)'", 360)]
    [InlineData("begin='0' end='3600' vehsPerHour='0'", 0)]
    public void A_flow_counts_for_the_vehicles_that_set_off_in_the_period(string attributes, double vehicles)
    {
        tee.Routes = $"<flow id='f' {Through} {attributes}/>";

        var sumo = tee.Read();

        Assert.Equal(vehicles, sumo.Scenario.Network.Trips ?? 0);
        Assert.Equal(vehicles, sumo.Movement("west_0/through").Flow);
    }

    [Fact]
    public void A_surge_shows_in_the_slices_in_which_its_vehicles_set_off()
    {
        tee.Options = "<begin value='0'/><end value='600'/>";
        tee.Routes = $"<flow id='steady' {Through} begin='0' end='600' period='30'/>"
            + $"<flow id='surge' {Through} begin='150' end='300' period='5'/>";

        // Four slices of 150 s, each with 150 / 30 vehicles, and the second with 150 / 5 more.
        Assert.Equal([5, 5 + 30, 5, 5], tee.Read().Lanes("west_0").Pattern);
    }

    [Fact]
    public void The_period_holds_its_begin_but_not_its_end_and_is_scaled_to_an_hour()
    {
        tee.Options = "<begin value='100'/><end value='0:31:40'/><scale value='1.5'/>";
        tee.Routes = string.Concat(
            new[] { 99, 100, 1899, 1900 }.Select(time => $"<trip id='{time}' depart='{time}' {Through}/>"));

        var network = tee.Read().Scenario.Network;

        Assert.Equal((1800, 2 * 2 * 1.5), (network.Period, network.Trips));
    }

    [Theory]
    [InlineData(0, 7200, 3600, "leaves out 360 that set off later", true)]
    [InlineData(0, 900, 900, "from 0 s to 900 s", false)]
    [InlineData(25200, 28800, 3600, "from 25200 s to 28800 s", false)]
    public void With_no_end_the_period_is_an_hour_moved_or_cut_to_the_traffic(
        int begin, int end, double period, string message, bool isWarning)
    {
        tee.Options = "";
        tee.Routes = $"<flow id='f' {Through} begin='{begin}' end='{end}' period='10'/>";

        var sumo = tee.Read();

        Assert.Equal((period, 360), (sumo.Scenario.Network.Period, sumo.Scenario.Network.Trips));
        Assert.Contains(message, Assert.Single(isWarning ? sumo.Warnings : sumo.Notes));
        Assert.Empty(isWarning ? sumo.Notes : sumo.Warnings);
    }

    [Theory]
    [InlineData(0, 600, "only from 0 s to 600 s")]
    [InlineData(4000, 5000, "no vehicle sets off from 0 s to 3600 s")]
    public void A_given_period_that_misses_the_traffic_is_kept_with_a_warning(int begin, int end, string warning)
    {
        tee.Routes = $"<flow id='f' {Through} begin='{begin}' end='{end}' period='10'/>";

        var sumo = tee.Read();

        Assert.Equal(3600, sumo.Scenario.Network.Period);
        Assert.Contains(warning, Assert.Single(sumo.Warnings));
    }

    [Fact]
    public void Distributions_share_vehicles_between_named_and_inline_routes()
    {
        tee.Routes = """
            <route id="ahead" edges="east toWest"/>
            <routeDistribution id="either">
              <route refId="ahead" probability="3"/>
              <route edges="east toSouth" probability="1"/>
            </routeDistribution>
            <flow id="f" route="either" begin="0" end="3600" number="400"/>
            <vehicle id="v" route="ahead" depart="begin"/>
            <interval begin="0" end="1800"><flow id="g" period="60"><route edges="east toSouth"/></flow></interval>
            """;

        var sumo = tee.Read();

        Assert.Equal((301, 130), (sumo.Movement("east_0/through").Flow, sumo.Movement("east_0/left").Flow));
    }

    [Fact]
    public void A_distribution_can_list_its_members_and_their_probabilities()
    {
        tee.Routes = """
            <route id="ahead" edges="east toWest"/> <route id="left" edges="east toSouth"/>
            <routeDistribution id="either" routes="ahead left" probabilities="0.6 0.2"/>
            <vType id="car"/> <vType id="bike" vClass="bicycle"/>
            <vTypeDistribution id="mix" vTypes="car bike" probabilities="1 4"/>
            <flow id="cars" route="either" number="400"/>
            <flow id="mixed" type="mix" from="west" to="toEast" number="100"/>
            """;

        var sumo = tee.Read();

        Assert.Equal((300, 100), (sumo.Movement("east_0/through").Flow, sumo.Movement("east_0/left").Flow));
        Assert.Equal(400 + 100 / 5, sumo.Scenario.Network.Trips);
    }

    [Theory]
    [InlineData(1800.0, null, 1800, 720)]
    [InlineData(null, 900.0, 900, 360)]
    [InlineData(1500.0, 2100.0, 600, (30 + 60) * 6)]
    public void A_given_begin_or_end_replaces_the_configurations(double? begin, double? end, double period, int trips)
    {
        tee.Routes = $"<flow id='early' {Through} begin='0' end='1800' period='10'/>"
            + $"<flow id='late' {Through} begin='1800' end='3600' period='5'/>";

        var network = tee.ReadWith(new() { Begin = begin, End = end }).Scenario.Network;

        Assert.Equal((period, trips), (network.Period, network.Trips));
    }

    [Fact]
    public void A_begin_after_the_configurations_end_is_a_fault() => Assert.Contains(
        "from 4000 s to 3600 s is empty",
        Assert.Throws<InputException>(() => tee.ReadWith(new() { Begin = 4000 })).Message);

    [Theory]
    [InlineData("", 1)]
    [InlineData("<route-steps value='0'/>", 0)]
    public void Departures_out_of_order_count_with_a_warning_if_SUMO_would_drop_them(string option, int warnings)
    {
        tee.Options += option;
        tee.Routes = string.Join(
            '\n', new[] { 0, 3500, 10, 20, 3500 }.Select(time => $"<trip id='{time}' depart='{time}' {Through}/>"));

        var sumo = tee.Read();

        Assert.Equal((5, warnings), (sumo.Scenario.Network.Trips, sumo.Warnings.Count));
        Assert.All(sumo.Warnings, warning => Assert.Matches("2 × departure that is out of order.*xml:4", warning));
    }

    [Fact]
    public void A_types_scale_multiplies_its_traffic()
    {
        tee.Routes = "<vType id='more' scale='1.5'/>" + Hourly("west toEast", 100, "type='more'");

        Assert.Equal(150, tee.Read().Scenario.Network.Trips);
    }

    [Theory]
    [InlineData("repeat='2'", "", 30, 20)]
    [InlineData("repeat='1'", "departEdge='1'", 10, 10)]
    [InlineData("repeat='1'", "arrivalEdge='2'", 10, 10)]
    public void A_route_can_be_repeated_joined_late_or_left_early(string route, string vehicle, int atA, int atB)
    {
        using var ring = new TinyScenario().Edge("a").Edge("b")
            .Link("a>b", "A", 0).Link("b>a", "B", 0).Programme("A", "30:G 30:r").Programme("B", "30:G 30:r");
        ring.Routes = $"<route id='r' edges='a b' {route}/><flow id='f' route='r' number='10' {vehicle}/>";

        var sumo = ring.Read();

        Assert.Equal((atA, atB), (sumo.Lanes("a_0").Flow, sumo.Lanes("b_0").Flow));
    }

    [Fact]
    public void A_mix_of_types_weighs_as_much_as_its_parts_and_a_bus_more_than_a_car()
    {
        tee.Additions = """
            <vType id="busSized" length="12" minGap="2.5"/>
            <vType id="car" probability="1"/>
            <vTypeDistribution id="mix" vTypes="car"><vType id="bus" vClass="bus" probability="3"/></vTypeDistribution>
            """;
        tee.Routes = Hourly("west toEast", 60, "type='mix'") + Hourly("south toWest", 45, "type='busSized'");

        var sumo = tee.Read();

        Assert.Equal(15 + sumo.Lanes("south_0").Flow, sumo.Lanes("west_0").Flow, 2);
        Assert.InRange(sumo.Lanes("south_0").Flow / 45, 1.2, 2.5);
    }

    [Fact]
    public void A_bicycle_queues_but_is_no_trip()
    {
        tee.Routes = Hourly("west toEast", 100, "type='DEFAULT_BIKETYPE'");

        var sumo = tee.Read();

        Assert.InRange(sumo.Lanes("west_0").Flow, 1, 99);
        Assert.Equal(0, sumo.Scenario.Network.Trips);
    }

    [Fact]
    public void A_trip_that_meets_no_signal_still_counts()
    {
        tee.Routes = "<flow id='f' from='west' to='west' begin='0' end='3600' number='50'/>";

        var sumo = tee.Read();

        Assert.Equal(50, sumo.Scenario.Network.Trips);
        Assert.Equal(0, sumo.Lanes("west_0").Flow);
    }

    [Fact]
    public void Each_kind_of_ignored_record_gets_one_warning_with_a_count()
    {
        tee.Additions = "<e1Detector id='d' lane='west_0' pos='1' file='out.xml'/>";
        tee.Routes = Hourly("west toEast", 100) + """
            <container id="p" depart="0"/> <container id="q" depart="0"/>
            <trip id="t" depart="0" fromXY="1,1" toXY="2,2"/>
            <flow id="turning" from="west" period="10"/>
            <flow id="lost" begin="0" end="100" number="3" from="west" to="toSouth"/>
            """;

        var sumo = tee.Read();

        Assert.Equal(100, sumo.Scenario.Network.Trips);
        Assert.Collection(
            sumo.Warnings,
            warning => Assert.Contains("2 × <container>", warning),
            warning => Assert.Contains("1 × trip between coordinates", warning),
            warning => Assert.Contains("1 × <flow> that says only where it starts", warning),
            warning => Assert.Contains("3 × vehicle whose edges no open road connects", warning));
    }

    [Theory]
    [InlineData(110, "M", "", "", 100)]
    [InlineData(110, "m", "", "", 0)] // 1 s shorter, but 1.5 s for giving way.
    [InlineData(120, "m", "", "", 100)]
    [InlineData(200, "M", "allow='bus'", "", 0)]
    [InlineData(200, "M", "", "via='long'", 0)]
    public void A_trip_takes_the_fastest_way_that_is_open_to_it(
        double longLength, string shortState, string shortPermissions, string via, double onShort)
    {
        using var twoWays = new TinyScenario()
            .Edge("in").Edge("short", 100, [shortPermissions]).Edge("long", longLength).Edge("out")
            .Link("in>short", "A", state: shortState, inside: [5]).Link("in>long", "A", inside: [5])
            .Link("short>out", "B", 0).Link("long>out", "B", 1).Programme("B", "30:Gr 30:rG");
        twoWays.Routes = $"<flow id='f' from='in' to='out' {via} begin='0' end='3600' number='100'/>";

        var sumo = twoWays.Read();

        Assert.Equal((onShort, 100 - onShort), (sumo.Lanes("short_0").Flow, sumo.Lanes("long_0").Flow));
    }
}
