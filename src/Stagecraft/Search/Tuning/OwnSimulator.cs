using Stagecraft.Flow;
using Stagecraft.Meso;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles;

namespace Stagecraft.Search.Tuning;

/// <summary>The simulation of our own in which a search chooses and tunes its plan.</summary>
internal static class OwnSimulator
{
    /// <summary>Whether there is likely to be one. This compiles nothing.</summary>
    public static bool IsExpected(Scenario scenario, SearchOptions options) =>
        options.UsesSimulation && (options.Model == ModelKind.Meso || VehicleModel.Fits(scenario));

    /// <summary>Null if there is too much traffic.</summary>
    public static Simulate? For(Scenario scenario, SearchOptions options) =>
        options.Model != ModelKind.Meso ? VehicleModel.SimulatorFor(scenario)
        : MesoModel.SimulatorFor(scenario) is { } meso ? WithPedestrians(meso, scenario, options.PedestrianWeight)
        : null;

    /// <summary>
    /// Nobody on foot is simulated, so their waits are worked out and added to what the search weighs.
    /// </summary>
    private static Simulate WithPedestrians(Simulate simulate, Scenario scenario, double weight)
    {
        var (network, crossings) = (scenario.Network, new CrossingDelay(scenario.Network));
        return !crossings.AreUsed ? simulate : (timing, seed, cancellation) =>
        {
            var run = simulate(timing, seed, cancellation);
            var waiting = crossings.Measure(FlowModel.GreensOf(network, timing)).Sum(crossing => crossing.TotalDelay);
            return run with { All = run.All + new DelayAndStops(0, 0, weight * waiting * network.Period, 0) };
        };
    }
}
