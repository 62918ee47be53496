using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Vehicles;

namespace Stagecraft.Tests.Vehicles;

/// <summary>A vehicle of 5 m comes every 12 s at 10 m/s, so a loop is free for 11.5 s between two.</summary>
public class DetectorTests
{
    private static readonly Scenario Crossing = CodedCrossing.Scenario;

    /// <summary>The first vehicle has passed the loop when the minimum is over.</summary>
    private static readonly ActuatedInterval Main = new(Start: 0, Length: 30, Minimum: 30, Maximum: 10_000);

    [Theory]
    [InlineData(0, 11.9, false)]
    [InlineData(0, 10, true)]
    [InlineData(20, 9.9, false)]
    [InlineData(20, 8, true)]
    public void A_gap_longer_than_the_time_between_vehicles_holds_the_green(double length, double gap, bool stops)
    {
        var simulated = Simulated(Main with { Gap = gap, Detectors = [new("main", Distance: 50, length)] });

        Assert.Equal(stops, simulated.MeanStops > 0);
    }

    [Fact]
    public void A_delay_based_green_rests_while_the_other_street_is_empty() =>
        Assert.Equal(0, Simulated(Main with { Maximum = 30, DelayThreshold = 1 }).MeanStops);

    [Fact]
    public void A_green_that_cannot_vary_gives_the_figures_of_fixed_time() =>
        Assert.Equal(VehicleModel.Evaluate(Crossing, Crossing.Existing), Simulated(Main with { Maximum = 30 }));

    [Theory]
    [InlineData(ControlType.Pretimed, true)]
    [InlineData(ControlType.ActuatedUncoordinated, false)]
    public void Rings_serve_a_street_when_its_vehicles_call(ControlType control, bool waitsLong)
    {
        var phases = Crossing.Network.Controllers[0].Groups.Select((group, place) =>
            group with { Phase = new RingPhase(Barrier: place + 1, Ring: 1) { AllRed = 1 }, Actuation = new() });
        var rings = Crossing.Network.Controllers[0] with { Groups = [.. phases], Control = control };
        var startingAtRed = new Timing([Crossing.Existing.Controllers[0] with { Offset = 25 }]);

        var simulated = VehicleModel.Evaluate(
            Crossing with { Network = Crossing.Network with { Controllers = [rings] } }, startingAtRed)!;

        // Only the first vehicle has to call an actuated green, which then rests.
        Assert.Equal(waitsLong, simulated.MeanDelay > 1);
    }

    private static SimulatedMeasures Simulated(ActuatedInterval interval) => VehicleModel.Evaluate(
        Crossing, new Timing([Crossing.Existing.Controllers[0] with { Actuation = [interval] }]))!;
}
