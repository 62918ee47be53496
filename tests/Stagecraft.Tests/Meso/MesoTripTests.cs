using Stagecraft.Demand;
using Stagecraft.Flow;
using Stagecraft.Meso;
using Stagecraft.Models;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Tests.Vehicles;
using Stagecraft.Vehicles;

namespace Stagecraft.Tests.Meso;

/// <summary>The mesoscopic simulation of trips.</summary>
public class MesoTripTests
{
    private static readonly Scenario Crossing = CodedCrossing.Scenario;
    private static readonly VehicleFlow Flow = Crossing.Vehicles!.Flows[0];

    [Fact]
    public void A_switch_to_endless_green_half_way_halves_the_delay()
    {
        SignalSequence green = new("along", [(SignalState.Green, 60)]), red = new("across", []);

        var switched = Crossing with { Schedule = new(0, 3600, [new TimingSwitch(1800, 0, 60, [green, red])]) };

        Assert.Equal(DelayOf(Crossing) / 2, DelayOf(switched), 0.3);
    }

    [Fact]
    public void A_planned_stop_delays_the_vehicle_behind_and_not_the_bus()
    {
        var car = Flow.Trips[0];
        var bus = car with { Itinerary = car.Itinerary with { Stops = [new PlannedStop("mainExit", 100, 60)] } };

        var delay = DelayOf(With(new VehicleFlow(0, 1, 1, [bus]), new VehicleFlow(5, 1, 1, [car])));

        // Both pass at green. The bus loses 3 s in braking and starting; the car that and 60 s, less its spare 3.25 s.
        Assert.Equal((3 + 59.75) / 2, delay, tolerance: 1);
    }

    [Fact]
    public void Vehicles_that_never_get_green_count_until_an_hour_after_the_period()
    {
        var timing = Crossing.Existing.Controllers[0];
        var neverGreen = Crossing with { Existing = new([timing with { Groups = [timing.Groups[1]] }]) };
        neverGreen = neverGreen with { Vehicles = neverGreen.Vehicles! with { StuckAfter = double.PositiveInfinity } };

        Assert.Equal(1800 + 3600, DelayOf(neverGreen), tolerance: 15);
    }

    [Fact]
    public void The_default_model_simulates_vehicle_by_vehicle_only_where_it_can()
    {
        var withoutTrips = Crossing with { Vehicles = null };

        Assert.Equal(SimulationKind.Vehicles, Rating.Of(Crossing, Crossing.Existing).Simulated!.Model);
        Assert.Equal(SimulationKind.Meso, Rating.Of(withoutTrips, Crossing.Existing).Simulated!.Model);
        Assert.Null(Rating.Of(Crossing, Crossing.Existing, ModelKind.Isolated).Simulated);
    }

    private static Scenario With(params VehicleFlow[] flows) =>
        Crossing with { Vehicles = Crossing.Vehicles! with { Flows = [.. flows] } };

    private static double DelayOf(Scenario scenario) => MesoModel.Evaluate(scenario, scenario.Existing)!.MeanDelay;
}
