using Stagecraft.Demand;
using Stagecraft.Meso;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Roads;
using Stagecraft.Scenarios;
using Stagecraft.Search;
using Stagecraft.Vehicles;
using Stagecraft.Vehicles.Compilation;

namespace Stagecraft.Tests.Vehicles;

/// <summary>Lanes and trips that are built in code, with no file format.</summary>
public class CodedScenarioTests
{
    private static readonly Scenario Crossing = CodedCrossing.Scenario;
    private static readonly RoadNetwork Roads = Crossing.Roads!;
    private static readonly VehicleFlow Flow = Crossing.Vehicles!.Flows[0];
    private static readonly Trip Trip = Flow.Trips[0];

    private static readonly Dictionary<string, Scenario> Unsound = new()
    {
        ["Road 'main' is defined more than once"] = With(Roads with { Roads = [.. Roads.Roads, Roads.Roads[0]] }),
        ["Road 'ramp' has no lane"] = With(Roads with { Roads = [.. Roads.Roads, new Road("ramp", [])] }),
        ["has speedLimit 0"] = With(Roads with { Roads = [.. Roads.Roads, new Road("ramp", [new(10, 0)])] }),
        ["lane 1 of road 'main'"] = With(new LaneConnection("turn", new("main", 1), new("sideExit", 0))),
        ["unknown road, 'mian'"] = With(new LaneConnection("turn", new("mian", 0), new("sideExit", 0))),
        ["'side', which is no connection of its node"] =
            With(new LaneConnection("turn", new("main", 0), new("sideExit", 0)) { GivesWayTo = ["side"] }),
        ["lacks the signalled movement 'across'"] = With(Roads with { Signals = [Roads.Signals[0]] }),
        ["unknown connection, 'x'"] = With(Roads with { Signals = [Roads.Signals[0], new("across", ["x"])] }),
        ["has headway 0"] = With(Flow with { Headway = 0 }),
        ["has deceleration 0"] = With(Flow with { Trips = [Trip with { Type = new() { Deceleration = 0 } }] }),
        ["goes nowhere"] = With(new Itinerary()),
        ["unknown road, 'ramp'"] = With(new Itinerary { Route = ["ramp"] }),
        ["from road 'main' to 'sideExit'"] = With(new Itinerary { Route = ["main", "sideExit"] }),
        ["connects the waypoints"] = With(new Itinerary { Waypoints = [["main"], ["sideExit"]] }),
        ["lacks movement 'across'"] = Crossing with { Schedule = new(0, 3600, [new(0, 0, 60, [new("along", [])])]) },
    };

    public static TheoryData<string> Faults => [.. Unsound.Keys];

    [Theory]
    [InlineData(12)]
    [InlineData(6)]
    public void Even_arrivals_have_the_uniform_delay_of_queueing_theory_in_both_simulations(double headway)
    {
        // Vehicles leave 1 s and 7.5 m apart, so every 1.75 s; about a second of each green is lost.
        var (red, flowRatio) = (32.0, 1.75 / headway);

        var even = With(Flow with { Headway = headway, Count = 3600 / headway });

        var uniform = red * red / (2 * 61 * (1 - flowRatio));
        Assert.Equal(uniform, DelayOf(even), 1.5);
        Assert.Equal(uniform, MesoModel.Evaluate(even, even.Existing)!.MeanDelay, 1.5);
    }

    [Theory]
    [InlineData(3, 900, 0)]
    [InlineData(0.5, 150, 26)] // Three standard deviations of 300 tosses of a coin.
    public void Trips_grow_with_their_demand(double growth, double vehicles, double tolerance)
    {
        var grown = Crossing.WithDemand(Crossing.GetDemand().Scaled(growth));

        Assert.Equal(vehicles, VehicleModel.SimulatorFor(grown)!(grown.Existing, 1, default).Vehicles, tolerance);
    }

    [Fact]
    public void The_switches_of_one_period_are_not_applied_to_the_vehicles_of_another()
    {
        var morning = Crossing with { Schedule = new(0, 3600, []) };
        var later = morning.GetDemand() with { Vehicles = morning.Vehicles! with { Begin = 7200, End = 10_800 } };

        Assert.Null(VehicleModel.WhyNotSimulated(morning));
        Assert.Contains("another period", VehicleModel.WhyNotSimulated(morning.WithDemand(later)));
    }

    [Fact]
    public void An_outside_simulator_is_refused_for_other_vehicles_than_its_own()
    {
        var simulator = new ExternalSimulator(Crossing.Network, (_, _, _) => throw new InvalidOperationException());
        var known = Crossing with { ExternalSimulator = simulator with { Vehicles = Crossing.Vehicles } };
        var grown = known with { Vehicles = known.Vehicles! with { Growth = 1.5 } };
        var options = new SearchOptions { RefineRuns = 8 };

        Optimizer.CheckOptions(known, options);
        var refusal = Assert.Throws<SearchOptionsException>(() => Optimizer.CheckOptions(grown, options));
        Assert.Contains("vehicle trips have changed", refusal.Message);
    }

    [Fact]
    public void Starting_from_a_plan_that_lacks_a_controller_keeps_its_timing() =>
        Assert.Equal(Crossing, Crossing.StartingFrom(Timing.None));

    [Fact]
    public void A_movement_goes_in_the_green_of_any_of_its_signals()
    {
        var network = Crossing.Network.WithLaneGroups(
            lanes => lanes with { Movements = [lanes.Movements[0] with { Signals = ["A", "B"] }] });

        // It has yellow or red for only 4 s at a time.
        Assert.InRange(DelayOf(Crossing with { Network = network }), 0.01, 1.5);
    }

    [Fact]
    public void A_switch_to_endless_green_half_way_halves_the_delay()
    {
        SignalSequence green = new("along", [(SignalState.Green, 60)]), red = new("across", []);

        var switched = Crossing with { Schedule = new(0, 3600, [new TimingSwitch(1800, 0, 60, [green, red])]) };

        Assert.Equal(DelayOf(Crossing) / 2, DelayOf(switched), 0.3);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Unsound_parts_are_refused_with_what_is_wrong(string fault) =>
        Assert.Contains(fault, Assert.Throws<ArgumentException>(() => DelayOf(Unsound[fault])).Message);

    [Fact]
    public void Edited_copies_of_a_scenario_share_what_was_compiled()
    {
        var renamed = Crossing with { Network = Crossing.Network with { Name = "Another" } };

        Assert.Same(ModelCompiler.Compile(Crossing)!.Sources, ModelCompiler.Compile(renamed)!.Sources);
    }

    [Fact]
    public void Deferred_trips_are_listed_only_when_they_are_simulated()
    {
        var flows = new Lazy<ValueList<VehicleFlow>>(() => [Flow]);
        var deferred = Crossing with { Vehicles = new VehicleTrips(Crossing.Network, flows) };

        _ = (deferred.ToString(), deferred.GetHashCode(), deferred.WithDemand(deferred.GetDemand().Scaled(2)));
        Assert.False(flows.IsValueCreated);
        Assert.Equal(DelayOf(Crossing), DelayOf(deferred));
        Assert.Equal(Crossing.Vehicles, deferred.Vehicles);
    }

    [Fact]
    public void What_the_simulation_cannot_drive_is_refused_with_the_reason()
    {
        var onFoot = (Crossing.GetDemand() with { Pedestrians = [new("J", "B", 50)] }).On(Crossing.Network);
        var onRed = Crossing.Network.WithLaneGroups(
            lanes => lanes with { Movements = [lanes.Movements[0] with { GivesWayOnRed = [] }] });

        Assert.Null(VehicleModel.WhyNotSimulated(Crossing));
        Assert.Contains("no lanes", VehicleModel.WhyNotSimulated(Crossing with { Roads = null }));
        Assert.Contains("no vehicle trips", VehicleModel.WhyNotSimulated(Crossing with { Vehicles = null }));
        Assert.Contains("on foot", VehicleModel.WhyNotSimulated(Describing(onFoot)));
        Assert.Contains("turn on red", VehicleModel.WhyNotSimulated(Describing(onRed)));

        static Scenario Describing(Network network) => new(network, Crossing.Existing)
        {
            Roads = Roads with { Network = network },
            Vehicles = Crossing.Vehicles! with { Network = network },
        };
    }

    private static double DelayOf(Scenario scenario) => VehicleModel.Evaluate(scenario, scenario.Existing)!.MeanDelay;

    private static Scenario With(RoadNetwork roads) => Crossing with { Roads = roads };

    private static Scenario With(LaneConnection added) => With(Roads with { Nodes = [.. Roads.Nodes, new([added])] });

    private static Scenario With(VehicleFlow flow) =>
        Crossing with { Vehicles = Crossing.Vehicles! with { Flows = [flow] } };

    private static Scenario With(Itinerary way) => With(Flow with { Trips = [Trip with { Itinerary = way }] });
}
