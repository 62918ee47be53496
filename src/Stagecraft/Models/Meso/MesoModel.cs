using System.Runtime.CompilerServices;
using Stagecraft.Flow;
using Stagecraft.Meso.Compilation;
using Stagecraft.Meso.Graph;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles;
using Stagecraft.Vehicles.Compilation;

namespace Stagecraft.Meso;

/// <summary>
/// Measures a timing by a mesoscopic simulation: single vehicles, queues that take up room, gaps, and each controller's
/// own logic. It follows a scenario's trips where it has them, and otherwise its flows and turning shares.
/// </summary>
public static class MesoModel
{
    /// <summary>Fewer give no useful confidence interval.</summary>
    private const int LeastRuns = 3;

    private const int MostRuns = 40;

    /// <summary>Steps of work after which no further run is begun.</summary>
    private const long Budget = 2_000_000;

    /// <summary>How many passages an hour the decisions of a controller count for.</summary>
    private const double DecisionsPerHour = 400;

    private static readonly ConditionalWeakTable<Scenario, Lazy<MesoNetwork>> Compiled = [];

    /// <summary>The means of 3 to 40 runs, more in a small network. No search uses their seeds.</summary>
    /// <returns>Null if the scenario cannot be simulated. <see cref="WhyNotSimulated"/> gives the reason.</returns>
    /// <exception cref="ArgumentException">
    /// The scenario is unsound, or the timing does not fit it or lacks a controller.
    /// </exception>
    public static SimulatedMeasures? Evaluate(Scenario scenario, Timing timing)
    {
        FlowNetwork.RequireSound(scenario.Network, timing);
        timing = new Timing([.. FlowModel.InNetworkOrder(scenario.Network, timing)]);
        if (SimulatorFor(scenario) is not { } simulate)
        {
            return null;
        }

        var runs = new List<RunResult>();
        while (runs.Count < LeastRuns || (runs.Count < MostRuns && runs.Sum(run => run.Steps) < Budget))
        {
            runs.Add(simulate(timing, runs.Count + 1, CancellationToken.None));
        }

        return SimulatedMeasures.Of(runs, scenario.Network, SimulationKind.Meso);
    }

    /// <summary>Seconds for which a network's flows run before its period, so that the streets fill; above 0.</summary>
    public static double WarmUp(NetworkIndex index) => FlowSources.WarmUp(index);

    /// <summary>A sentence that says why a scenario cannot be simulated; null if it can.</summary>
    /// <remarks>It may have up to <see cref="Limits.SimulatedPassages"/>.</remarks>
    public static string? WhyNotSimulated(Scenario scenario)
    {
        var network = scenario.Network;
        var perHour = PlacedLaneGroup.AllIn(network).Sum(place => place.LaneGroup.Flow)
            + DecisionsPerHour * network.Controllers.Count;
        return perHour * (network.Period + FlowSources.LongestWarmUp) / 3600 <= Limits.SimulatedPassages ? null
            : "The mesoscopic simulation is not used, because there is too much traffic.";
    }

    /// <summary>Null if it cannot be simulated. The first call for a scenario compiles it.</summary>
    internal static Simulate? SimulatorFor(Scenario scenario)
    {
        if (WhyNotSimulated(scenario) is not null)
        {
            return null;
        }

        var network = Compiled.GetValue(scenario, _ => new(() => Compile(scenario))).Value;
        return (timing, seed, cancellation) => MesoRun.Run(network, timing, seed, cancellation);
    }

    private static MesoNetwork Compile(Scenario scenario)
    {
        var index = new NetworkIndex(scenario.Network);
        return VehicleModel.Fits(scenario) && ModelCompiler.Compile(scenario) is { } model
            ? TripCompiler.Compile(model, index)
            : FlowCompiler.Compile(index);
    }
}
