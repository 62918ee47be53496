using Stagecraft.Demand;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Search;
using Stagecraft.Tests.Vehicles;
using Stagecraft.Vehicles;

namespace Stagecraft.Tests.Scenarios;

/// <summary>An edit either leaves lanes and trips true, or stops the simulation with a reason.</summary>
public class EditedScenarioTests
{
    private static readonly Scenario Crossing = CodedCrossing.Scenario;
    private static readonly Network Original = Crossing.Network;
    private static readonly Junction Junction = Original.Junctions[0];
    private static readonly SearchOptions Quick = new() { Cycle = new CycleRange(60, 60), Effort = 0.1 };

    private static readonly Dictionary<string, Network> Harmless = new()
    {
        ["network"] = Original with { Name = "Town", Units = Units.Imperial, Dispersion = 0 },
        ["junction"] = Original with { Junctions = [Junction with { Id = "K", Name = "Mall", Position = new(1, 2) }] },
        ["order"] = Original with { Junctions = [Junction with { Approaches = [.. Junction.Approaches.Reverse()] }] },
        ["approach"] = Original.WithApproaches(one => one with { Id = $"{one.Id}2", Name = "A", Shape = [new(0, 0)] }),
        ["lane group"] = Original.WithLaneGroups(lanes => lanes with { Id = $"{lanes.Id}2" }),
        ["lock"] = WithController(controller => controller with { Locked = true }),
        ["minimum green"] = WithController(one => one with { Groups = [new("A") { MinGreen = 9 }, new("B")] }),
    };

    private static readonly Dictionary<string, Network> Untrue = new()
    {
        ["the traffic of movement 'along' has changed"] = WithMovement(movement => movement with { Flow = 301 }),
        ["the pattern of the lane group of movement 'along'"] = Original.WithLaneGroups(
            lanes => lanes with { Pattern = lanes.Id == "main" ? [1, 2] : [] }),
        ["the period"] = Original with { Period = 900 },
        ["the pedestrian flows"] =
            WithController(one => one with { Groups = [new("A"), new("B") { PedestrianFlow = 9 }] }),
        ["movement 'along' has changed"] = WithMovement(movement => movement with { Signals = [] }),
        ["movement 'ahead' is new"] = WithMovement(movement => movement with { Id = "ahead" }),
        ["movement 'across' is gone"] =
            Original with { Junctions = [Junction with { Approaches = [Junction.Approaches[0]] }] },
        ["the lane group of movement 'along'"] = Original.WithLaneGroups(lanes => lanes with { Lanes = 2 }),
        ["the approach of movement 'along'"] = Original.WithApproaches(approach => approach with { Length = 90 }),
        ["the side of the road"] = Original with { LeftHand = true },
    };

    public static TheoryData<string> HarmlessEdits => [.. Harmless.Keys];

    public static TheoryData<string> Reasons => [.. Untrue.Keys];

    [Theory]
    [MemberData(nameof(HarmlessEdits))]
    public void An_edit_that_leaves_lanes_and_trips_true_leaves_the_simulated_delay(string edit)
    {
        var expected = VehicleModel.Evaluate(Crossing, Crossing.Existing)!;

        var edited = VehicleModel.Evaluate(Crossing with { Network = Harmless[edit] }, Crossing.Existing)!;

        // A lane group may have a new id.
        Assert.Equal(expected.DelayByLaneGroup().Values, edited.DelayByLaneGroup().Values);
        Assert.Equal(expected with { LaneGroups = [] }, edited with { LaneGroups = [] });
        Assert.Null(SimulatorOf(Original).DifferenceFrom(Harmless[edit]));
    }

    [Theory]
    [MemberData(nameof(Reasons))]
    public void Any_other_edit_stops_the_vehicle_simulation_and_the_search_says_why(string reason)
    {
        // The parts are put into a new scenario, and still know which network they describe.
        var edited = new Scenario(Untrue[reason], Crossing.Existing)
        {
            Roads = Crossing.Roads,
            Vehicles = Crossing.Vehicles,
        };

        var result = Optimizer.Optimize(edited, Quick);

        Assert.Null(VehicleModel.Evaluate(edited, edited.Existing));
        Assert.Equal(SimulationKind.Meso, result.SimulatedAfter?.Model);
        Assert.Contains(result.Warnings, warning => warning.Contains(reason, StringComparison.Ordinal));
        Assert.Contains(reason, SimulatorOf(Original).DifferenceFrom(edited.Network));
    }

    [Fact]
    public void A_renamed_controller_is_simulated_but_not_by_an_outside_simulator()
    {
        var network = WithController(controller => controller with { Id = "K" }) with
        {
            Junctions = [Junction with { Controller = "K" }],
        };
        var timing = new Timing([Crossing.Existing.Controllers[0] with { Controller = "K" }]);
        var renamed = Crossing with { Network = network, Existing = timing, ExternalSimulator = SimulatorOf(Original) };

        Assert.Equal(
            VehicleModel.Evaluate(Crossing, Crossing.Existing)!.MeanDelay,
            VehicleModel.Evaluate(renamed, timing)!.MeanDelay);
        var refusal = Assert.Throws<SearchOptionsException>(
            () => Optimizer.Optimize(renamed, Quick with { RefineRuns = 8 }));
        Assert.Contains("the signals of movement 'along' have changed", refusal.Message);
    }

    [Fact]
    public void An_outside_simulator_cannot_retime_a_controller_that_it_has_as_locked() =>
        Assert.Equal("controller 'J' is no longer locked", SimulatorOf(Harmless["lock"]).DifferenceFrom(Original));

    [Fact]
    public void Growth_is_simulated_up_to_the_limit_and_then_the_search_says_why_not()
    {
        // 300 vehicles drive for 40 s each, so 250 times as many need 3,000,000 s.
        var (some, tooMuch) = (Optimize(growth: 1.2), Optimize(growth: 250));

        Assert.Equal(SimulationKind.Vehicles, some.SimulatedAfter?.Model);
        Assert.DoesNotContain(some.Warnings, warning => warning.Contains("simulation", StringComparison.Ordinal));
        Assert.Equal(SimulationKind.Meso, tooMuch.SimulatedAfter?.Model);
        Assert.Contains("The vehicle simulation is not used, because there is too much traffic.", tooMuch.Warnings);

        static SearchResult Optimize(double growth) =>
            Optimizer.Optimize(Crossing.WithDemand(Crossing.GetDemand().Scaled(growth)), Quick);
    }

    [Fact]
    public void Growth_does_not_make_trips_true_of_flows_that_were_edited()
    {
        var edited = Crossing.GetDemand() with { Movements = [new MovementDemand("along", 100)] };

        Assert.Contains("'along'", VehicleModel.WhyNotSimulated(Crossing.WithDemand(edited.Scaled(3))));
    }

    [Fact]
    public void Optional_parts_take_no_part_in_equality() =>
        Assert.Equal(new Scenario(Original, Crossing.Existing), Crossing);

    private static ExternalSimulator SimulatorOf(Network network) =>
        new(network, (_, _, _) => throw new InvalidOperationException("It is not to be run."));

    private static Network WithController(Func<Controller, Controller> change) =>
        Original with { Controllers = [change(Original.Controllers[0])] };

    private static Network WithMovement(Func<Movement, Movement> change) => Original.WithLaneGroups(
        lanes => lanes.Id == "main" ? lanes with { Movements = [change(lanes.Movements[0])] } : lanes);
}
