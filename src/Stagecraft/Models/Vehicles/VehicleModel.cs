using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Scenarios;

namespace Stagecraft.Vehicles;

/// <summary>Measures a timing by driving each vehicle through the streets.</summary>
public static class VehicleModel
{
    private const int MostRuns = 4;

    /// <summary>Seconds of driving after which no further run is begun.</summary>
    private const long Budget = 1_000_000;

    /// <summary>The means of up to four runs, whose seeds no search uses.</summary>
    /// <returns>
    /// Null unless the scenario's network is just as it was read from SUMO files, has vehicles and no people at its
    /// crossings, and is no larger than a district.
    /// </returns>
    /// <exception cref="ArgumentException">The timing does not fit the network, or lacks a controller.</exception>
    public static SimulatedMeasures? Evaluate(Scenario scenario, Timing timing)
    {
        if (scenario.Detail?.OwnSimulator(scenario.Network) is not { } simulate)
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

        var (all, trips) = (runs.Aggregate(default(Loss), (sum, run) => sum + run.All), runs.Sum(run => run.Vehicles));
        var each = all * (1.0 / Math.Max(1, trips));
        return new SimulatedMeasures(each.Delay, each.Stops, runs.Count) { Loss = each };
    }

    internal static bool Fits(Scenario scenario) => scenario.Detail?.OwnSimulator(scenario.Network) is not null;

    internal static ValueList<string> Warnings(Scenario scenario) =>
        scenario.Detail?.Describes(scenario.Network) == false
            ? ["The vehicles are not simulated, because the network has changed."]
            : [];

    internal static Simulate? SimulatorFor(Scenario scenario)
    {
        scenario.Detail?.Prepare();
        return scenario.Detail?.OwnSimulator(scenario.Network);
    }
}
