using System.Xml.Linq;
using Stagecraft.Demand;
using Stagecraft.Formats.Sumo;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

public class VehicleModelTests
{
    /// <summary>Drivers who hold the limit exactly, and enter at it.</summary>
    private const string Exact = "<vType id='exact' sigma='0' speedDev='0'/>";
    private const string AtSpeed = "type='exact' departSpeed='max'";

    [Fact]
    public void A_lone_driver_who_meets_green_loses_nothing()
    {
        var measures = Simulate(Street("60:G 3:y 37:r"), $"<trip id='a' depart='0' from='in' to='out' {AtSpeed}/>");

        Assert.Equal((0, 0), (measures.MeanDelay, measures.MeanStops));
    }

    [Theory]
    [InlineData(0, 40)]
    [InlineData(15, 55)]
    public void One_who_meets_red_loses_the_wait_and_the_time_to_speed_up(int offset, int green)
    {
        var street = Street("40:r 37:G 3:y", $"offset='{offset}'");
        var measures = Simulate(street, $"<trip id='a' depart='20' from='in' to='out' {AtSpeed}/>");

        // It is due at its place, 1 m before the line, at 29.4 s. It moves in the second that ends as green starts,
        // and speeds of 2.6, 5.2 and 7.8 m/s lose 1.44 s.
        Assert.Equal(green - 1 - 29.39 + 1.44, measures.MeanDelay, 0.1);
        Assert.Equal(1, measures.MeanStops);
    }

    [Fact]
    public void Even_arrivals_have_the_uniform_delay_of_queueing_theory()
    {
        var measures = Simulate(Street("30:G 3:y 28:r"), Hourly("in out", 600, AtSpeed));

        // Vehicles leave 1 s and 7.5 m apart, so at 2,057 an hour; about a second of each green is lost.
        var (red, flowRatio) = (32.0, 600 / 2057.0);
        Assert.Equal(red * red / (2 * 61 * (1 - flowRatio)), measures.MeanDelay, 1.5);
    }

    [Fact]
    public void Those_who_cannot_enter_a_full_street_are_charged_for_their_wait()
    {
        var measures = Simulate(Street("20:G 3:y 37:r"), Hourly("in out", 1200, AtSpeed));

        // Eleven or twelve leave in a cycle, so the mean vehicle waits half of 1200 / 690 - 1 hours.
        Assert.InRange(measures.MeanDelay, 1800 * (1200 / 720.0 - 1), 1800 * (1200 / 660.0 - 1) + 30);
    }

    [Fact]
    public void A_turner_waits_for_a_gap_unless_the_turn_is_protected()
    {
        var turner = $"<trip id='a' depart='30' from='east' to='toSouth' {AtSpeed}/>";
        var stream = $"<flow id='b' begin='0' end='100' period='2' from='west' to='toEast' {AtSpeed}/>";

        // The last of the stream passes at 108 s. The turner is due at 40 s, and slows down for the turn.
        Assert.InRange(LostByTurner("300:Gg 3:yy 20:rr"), 65, 75);
        Assert.InRange(LostByTurner("300:rG 3:ry 150:Gg 3:yy 20:rr"), 0, 2);

        double LostByTurner(string phases)
        {
            using var tee = new TinyScenario().Edge("west").Edge("east").Edge("toEast").Edge("toSouth")
                .Link("west>toEast", "J", 0).Link("east>toSouth", "J", 1, dir: "l", inside: [12])
                .Yields("east>toSouth", "west>toEast").Programme("J", phases);
            tee.Routes = Exact + stream + turner;
            var sumo = tee.Read();
            var run = VehicleModel.SimulatorFor(sumo.Scenario)!(sumo.Scenario.Existing, 1, default);
            Assert.Equal(run.All.Delay, run.ByMovement.Values.Sum(loss => loss.Delay), 6);
            var turn = sumo.Approaches().Single(approach => approach.Id == "east").LaneGroups[0].Movements
                .Single(movement => movement.Turn == Turn.Left);
            return run.ByMovement[turn.Id].Delay;
        }
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_turner_forces_a_steady_stream_as_late_as_in_SUMO(int headway) => AssertDelayOfSumoAtCrossroads($"""
        <flow id='b' begin='0' end='240' period='{headway}' from='top0A0' to='A0bottom0' {AtSpeed}/>
        <trip id='a' depart='30' from='bottom0A0' to='A0left0' {AtSpeed}/>
        """);

    [FactWith(Needs.Sumo)]
    public void Opposed_turners_do_not_wait_for_those_who_are_stuck_behind_the_other() => AssertDelayOfSumoAtCrossroads(
        string.Concat(Enumerable.Range(0, 4).Select(pair => $"""
            <trip id='a{pair}' depart='{280 + 4 * pair}' from='left0A0' to='A0top0' {AtSpeed}/>
            <trip id='b{pair}' depart='{280 + 4 * pair}' from='right0A0' to='A0bottom0' {AtSpeed}/>
            <trip id='c{pair}' depart='{282 + 4 * pair}' from='left0A0' to='A0right0' {AtSpeed}/>
            <trip id='d{pair}' depart='{282 + 4 * pair}' from='right0A0' to='A0left0' {AtSpeed}/>
            """)));

    [TheoryWith(Needs.Sumo)]
    [InlineData(400, 5)]
    [InlineData(190, 5)]
    [InlineData(400, 350)]
    public void As_in_SUMO_drivers_overtake_in_a_turn_lane_only_if_it_is_long_and_their_route_is_clear(
        int laneMetres, int metresOfTrafficBeyond)
    {
        using var folder = new ScratchFolder();
        var nodes = folder.Write("fork.nod.xml", $"""
            <nodes>
              <node id='W' x='-{laneMetres}' y='0'/><node id='J' x='0' y='0' type='traffic_light'/>
              <node id='E' x='2000' y='0'/><node id='N' x='0' y='100'/>
            </nodes>
            """);
        var edges = folder.Write("fork.edg.xml", """
            <edges>
              <edge id='in' from='W' to='J' numLanes='2' speed='10'/>
              <edge id='out' from='J' to='E' speed='10'/><edge id='side' from='J' to='N' speed='10'/>
            </edges>
            """);
        var net = folder.PathOf("fork.net.xml");
        ExternalProgram.Run("netconvert", "-n", nodes, "-e", edges, "--tls.green.time", "900", "-X", "never", "-o", net)
            .Succeeded();

        AssertDelayOfSumo(folder, net, $"""
            <vType id='slow' sigma='0' speedDev='0' maxSpeed='2'/>
            <vType id='queue' sigma='0' speedDev='0' length='{metresOfTrafficBeyond}'/>
            <trip id='a' depart='0' from='out' to='out' type='queue' departSpeed='max'/>
            <trip id='b' depart='0' from='in' to='out' type='slow' departSpeed='max'/>
            <trip id='c' depart='6' from='in' to='out' type='exact'/>
            """);
    }

    [FactWith(Needs.Data)]
    public void A_plan_under_which_SUMO_locks_up_more_often_carries_more_risk_but_no_more_delay()
    {
        // SUMO locks up on one seed in five with two short stages, and on one in sixteen with the city's own plan.
        var scenario = SumoScenario.Read(TestEnvironment.ScenarioConfig("cologne3")).Scenario;
        var options = new SearchOptions { Cycle = new CycleRange(30, 30), Rehearse = false };

        var own = VehicleModel.Evaluate(scenario, scenario.Existing)!;
        var brisk = VehicleModel.Evaluate(scenario, Optimizer.Optimize(scenario, options).Timing)!;

        Assert.True(brisk.Loss.Risk > own.Loss.Risk, $"{brisk.Loss.Risk} against {own.Loss.Risk}");
        Assert.True(brisk.MeanDelay < own.MeanDelay);
    }

    [Fact]
    public void A_driver_changes_into_the_only_lane_that_leads_on()
    {
        var street = new TinyScenario().Edge("in", 200, lanes: ["", ""]).Edge("out").Link("in.1>out", "J", 0)
            .Programme("J", "90:G 3:y 7:r");

        Assert.Equal(0, Simulate(street, $"<trip id='a' depart='0' from='in' to='out' {AtSpeed}/>").MeanDelay);
    }

    [Fact]
    public void A_halt_delays_the_vehicle_behind_and_not_the_one_that_halts()
    {
        var bus = $"<trip id='a' depart='0' from='in' to='out' {AtSpeed}>"
            + "<stop lane='out_0' endPos='50' duration='60'/></trip>";
        var car = $"<trip id='b' depart='10' from='in' to='out' {AtSpeed}/>";

        Assert.InRange(Simulate(Street("90:G 3:y 7:r"), bus).MeanDelay, 1, 5);
        Assert.InRange(2 * Simulate(Street("90:G 3:y 7:r"), bus + car).MeanDelay, 50, 65);
    }

    [Fact]
    public void Trips_take_a_side_street_round_a_slow_signal_and_given_routes_do_not()
    {
        var trips = $"<flow id='a' begin='0' end='3600' period='10' from='start' to='out' {AtSpeed}/>";

        // On its own, a red of 173 s in 240 s costs each vehicle 62 s.
        Assert.InRange(Simulate(Bypassed(), Hourly("start in out", 360, AtSpeed)).MeanDelay, 62, 100);
        Assert.InRange(Simulate(Bypassed(), trips).MeanDelay, 0, 50);

        static TinyScenario Bypassed() => new TinyScenario()
            .Edge("start", 300).Edge("in").Edge("round", 150).Edge("out")
            .Link("start>in", "A").Link("start>round", "A").Link("in>out", "J", 0).Link("round>out", "K")
            .Programme("J", "67:G 3:y 170:r");
    }

    // The grid carries about 3,200 trips an hour. Near that, SUMO's own seeds differ by a tenth.
    [TheoryWith(Needs.Sumo)]
    [InlineData(1200, 0.05)]
    [InlineData(1800, 0.1)]
    [InlineData(2400, 0.1)]
    [InlineData(2700, 0.05)]
    [InlineData(3000, 0.25)]
    public void Trips_that_seek_ways_round_the_queues_of_a_busy_grid_lose_as_much_as_in_SUMO(int load, double tolerance)
    {
        using var folder = new ScratchFolder();
        var net = folder.PathOf("grid.net.xml");
        var streets = "--grid --grid.number 3 --grid.length 200 --grid.attach-length 200 -j traffic_light";
        ExternalProgram.Run("netgenerate", [.. streets.Split(' '), "--no-turnarounds", "-o", net]).Succeeded();
        var edges = XElement.Load(net).Elements("edge").Where(edge => edge.Attribute("from") is not null).ToList();
        var (entries, exits, random) = (AtRim("from"), AtRim("to"), new Random(1));
        var trips = Enumerable.Range(0, load).Select(trip =>
            $"<trip id='{trip}' depart='{trip * 3600 / load}' from='{Any(entries)}' to='{Any(exits)}'/>");

        AssertDelayOfSumo(folder, net, string.Concat(trips), tolerance);

        string Any(string[] ids) => random.GetItems(ids, 1)[0];

        // Inner nodes have names such as B1, and those at the rim such as left1.
        string[] AtRim(string end) =>
            [.. from edge in edges where edge.Attribute(end)!.Value.Length > 2 select edge.Attribute("id")!.Value];
    }

    [Fact]
    public void A_junction_that_is_renamed_keeps_its_simulated_delay()
    {
        using var tee = Tee();
        tee.Routes = Hourly("west toEast", 500) + Hourly("east toSouth", 200) + Hourly("south toWest", 200);
        var scenario = tee.Read().Scenario;
        var junction = scenario.Network.Junctions.Single() with { Id = "market", Name = "Market Square" };
        var renamed = scenario with { Network = scenario.Network with { Junctions = [junction] } };

        var measures = VehicleModel.Evaluate(renamed, renamed.Existing);

        Assert.NotNull(measures);
        Assert.Equal(VehicleModel.Evaluate(scenario, scenario.Existing), measures);
        Assert.Equal(measures, Optimizer.Optimize(renamed, new SearchOptions { Effort = 0.1 }).SimulatedBefore);
    }

    [Theory]
    [InlineData("0.5", 0.5)]
    [InlineData("1.5", 1.5)]
    public void Growth_sends_the_same_vehicles_as_the_scale_option(string scale, double growth)
    {
        using var tee = Tee();
        tee.Routes = Hourly("west toEast", 400) + Hourly("east toSouth", 100);
        var scenario = tee.Read().Scenario;
        tee.Options += $"<scale value='{scale}'/>";

        var grown = VehicleModel.Evaluate(scenario.WithDemand(scenario.GetDemand().Scaled(growth)), scenario.Existing);

        Assert.NotNull(grown);
        Assert.Equal(VehicleModel.Evaluate(tee.Read().Scenario, scenario.Existing), grown);
    }

    [Fact]
    public void A_changed_network_is_not_simulated_and_a_timing_must_be_whole()
    {
        using var tee = Tee();
        tee.Routes = Hourly("west toEast", 300);
        var scenario = tee.Read().Scenario;
        var counts = new Dictionary<string, double> { ["west_0/through"] = 400 };
        var counted = PeriodDemand.FromCounts(scenario.Network, counts).On(scenario.Network);

        Assert.Null(VehicleModel.Evaluate(scenario with { Network = counted }, scenario.Existing));
        Assert.Throws<ArgumentException>(() => VehicleModel.Evaluate(scenario, Timing.None));
    }

    [Fact]
    public void Rehearsal_finds_the_offset_that_suits_platoons_which_the_flow_model_cannot_see()
    {
        using var tee = Tee("27:GGgr 3:yyyr 27:rrrG 3:rrry");
        var platoons = Enumerable.Range(0, 20).Select(minute =>
            $"<flow id='{minute}' begin='{60 * minute + 43}' period='2' number='10' "
            + $"from='west' to='toEast' {AtSpeed}/>");
        tee.Routes = Exact + string.Concat(platoons);
        tee.Options = "<begin value='0'/><end value='1300'/>";
        var result = Optimizer.Optimize(tee.Read().Scenario, new SearchOptions { Vary = Vary.Offsets | Vary.Splits });

        Assert.InRange(result.SimulatedBefore!.MeanDelay, 5, 15);
        Assert.InRange(result.SimulatedAfter!.MeanDelay, 0, 1);
    }

    [TheoryWith(Needs.Data)]
    [InlineData("cologne1")]
    [InlineData("cologne3")]
    [InlineData("cologne8")]
    [InlineData("ingolstadt7")]
    [InlineData("ingolstadt21")]
    [InlineData("acosta")]
    public void A_real_scenario_has_the_delay_that_SUMO_finds(string name)
    {
        var scenario = SumoScenario.Read(TestEnvironment.ScenarioConfig(name)).Scenario;
        var published = Peers.All().Single(peers => peers.Scenario == name).OwnPlan;

        Assert.Equal(published, VehicleModel.Evaluate(scenario, scenario.Existing)!.MeanDelay, 0.15 * published);
    }

    /// <summary>Single lanes, where north and south have green for the first 300 s, and then east and west.</summary>
    private static void AssertDelayOfSumoAtCrossroads(string traffic)
    {
        using var folder = new ScratchFolder();
        var net = folder.PathOf("cross.net.xml");
        var streets = "--grid --grid.number 1 --grid.attach-length 107 -S 10 --tls.set A0 --tls.green.time 300";
        ExternalProgram.Run("netgenerate", [.. streets.Split(' '), "--no-turnarounds", "-o", net]).Succeeded();
        AssertDelayOfSumo(folder, net, traffic);
    }

    private static void AssertDelayOfSumo(ScratchFolder folder, string net, string traffic, double tolerance = 0.25)
    {
        var routes = folder.Write("traffic.rou.xml", $"<routes>{Exact}{traffic}</routes>");
        var trips = folder.PathOf("trips.xml");
        ExternalProgram.Run("sumo", "-n", net, "-r", routes, "--tripinfo-output", trips, "-X", "never").Succeeded();
        var lost = XElement.Load(trips).Elements().Average(trip => (double)trip.Attribute("timeLoss")!);

        var scenario = SumoScenario.Read(net, new SumoOptions { RouteFiles = [routes] }).Scenario;

        Assert.Equal(lost, VehicleModel.Evaluate(scenario, scenario.Existing)!.MeanDelay, tolerance * lost);
    }

    private static TinyScenario Street(string phases, string attributes = "") =>
        new TinyScenario().Edge("in").Edge("out").Link("in>out", "J", 0).Programme("J", phases, attributes);

    private static SimulatedMeasures Simulate(TinyScenario street, string traffic)
    {
        using (street)
        {
            street.Routes = Exact + traffic;
            var scenario = street.Read().Scenario;
            return VehicleModel.Evaluate(scenario, scenario.Existing)!;
        }
    }
}
