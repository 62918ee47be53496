using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles.Compilation;

namespace Stagecraft.Vehicles;

/// <summary>Measures a timing by driving each vehicle through the streets.</summary>
public static class VehicleModel
{
    private const int MostRuns = 4;

    /// <summary>Seconds of driving after which no further run is begun.</summary>
    private const long Budget = 1_000_000;

    /// <summary>The means of up to four runs, whose seeds no search uses.</summary>
    /// <returns>Null if the scenario cannot be simulated. <see cref="WhyNotSimulated"/> gives the reason.</returns>
    /// <exception cref="ArgumentException">
    /// The timing does not fit the network or lacks a controller, or the roads, vehicles or switches are unsound.
    /// </exception>
    public static SimulatedMeasures? Evaluate(Scenario scenario, Timing timing)
    {
        if (SimulatorFor(scenario) is not { } simulate)
        {
            return null;
        }

        if (TimingCheck.Faults(scenario.Network, timing) is [var fault, ..])
        {
            throw new ArgumentException(fault.Problem, nameof(timing));
        }

        timing = new Timing([.. FlowModel.InNetworkOrder(scenario.Network, timing)]);
        var runs = new List<RunResult>();
        while (runs.Count < MostRuns && runs.Sum(run => run.Steps) < Budget)
        {
            runs.Add(simulate(timing, runs.Count + 1, CancellationToken.None));
        }

        return SimulatedMeasures.Of(runs, scenario.Network, SimulationKind.Vehicles);
    }

    /// <summary>A sentence that says why a scenario cannot be simulated; null if it can.</summary>
    /// <remarks>
    /// It needs roads and vehicles that are true of its network, no people at its crossings, no turns on red, and less
    /// traffic than <see cref="Limits.SimulatedSeconds"/>.
    /// </remarks>
    /// <exception cref="ArgumentException">The roads or the vehicles are unsound.</exception>
    public static string? WhyNotSimulated(Scenario scenario)
    {
        var reason = Misfit(scenario) ?? (ModelCompiler.Compile(scenario) is null ? "there is too much traffic" : null);
        return reason is null ? null : $"The vehicle simulation is not used, because {reason}.";
    }

    /// <summary>Whether it can be simulated if its traffic is not too much. This compiles nothing.</summary>
    internal static bool Fits(Scenario scenario) => Misfit(scenario) is null;

    /// <summary>Says why a scenario is not simulated although it has vehicles.</summary>
    internal static ValueList<string> Warnings(Scenario scenario) =>
        scenario.Vehicles is not null && WhyNotSimulated(scenario) is { } reason ? [reason] : [];

    /// <summary>Null if it cannot be simulated. The first call for its roads and vehicles compiles them.</summary>
    internal static Simulate? SimulatorFor(Scenario scenario) =>
        Fits(scenario) && ModelCompiler.Compile(scenario) is { } model
            ? (timing, seed, cancellation) => Simulation.Run(model, timing, seed, cancellation)
            : null;

    private static string? Misfit(Scenario scenario)
    {
        if (scenario is not { Roads: { } roads, Vehicles: { } vehicles, Network: var network })
        {
            return scenario.Roads is null ? "the scenario has no lanes" : "the scenario has no vehicle trips";
        }

        if (NetworkDifference.InStreets(roads.Network, network) is { } inStreets)
        {
            return $"its lanes would not show that {inStreets}";
        }

        if (NetworkDifference.InDemand(vehicles.Network, network) is { } inDemand)
        {
            return $"its trips would not show that {inDemand}";
        }

        if (scenario.Schedule is var (begin, end, _) && (vehicles.Begin < begin || vehicles.EndOfPeriod > end))
        {
            return "its changes of timing by the clock are those of another period";
        }

        if (network.Controllers.Any(controller => controller.Groups.Any(group => group.PedestrianFlow > 0)))
        {
            return "it has nobody on foot, and would let turning traffic through a busy crossing";
        }

        var turnsOnRed = PlacedMovement.AllIn(network).Any(placed => placed.Movement.GivesWayOnRed is not null);
        return turnsOnRed ? "its drivers do not turn on red" : null;
    }
}
