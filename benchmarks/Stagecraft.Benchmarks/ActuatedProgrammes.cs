using Stagecraft.Formats.Sumo;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;

namespace Stagecraft.Benchmarks;

/// <summary>How well the vehicle simulation agrees with SUMO when each scenario's own stages are actuated.</summary>
internal static class ActuatedProgrammes
{
    private const string Writing = """
        import sys
        from pathlib import Path
        sys.path.insert(0, sys.argv[1])
        from peers import Scenario, write_programs
        write_programs(Scenario(Path(sys.argv[2])), Path(sys.argv[3]), "actuated")
        """;

    private static readonly int[] Seeds = [1, 2, 3, 4];

    public static Benchmark Benchmark { get; } = new(
        $"Seconds of delay a trip under SUMO's actuated control: means over {Seeds.Length} seeds.",
        ["SUMO", "Simulation", "Difference"],
        Rows);

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var signals = Path.Combine(plan.NewFolder("actuated"), "actuated.add.xml");
        var tools = Path.Combine(TestEnvironment.Data, "tools");
        ExternalProgram.Run("python3", "-B", "-c", Writing, tools, plan.Config, signals).Succeeded();

        var judged = IndependentTools.Judge(plan.Config, signals, "--seeds", string.Join(',', Seeds)).MeanDelay;
        var sumo = SumoScenario.Read(plan.Config);
        var timing = sumo.ReadSignals(signals).Value.Over(sumo.Scenario.Existing);
        var simulate = VehicleModel.SimulatorFor(sumo.Scenario)!;
        var runs = Seeds.Select(seed => simulate(timing, seed, CancellationToken.None));
        var simulated = runs.Average(run => run.All.Delay / run.Vehicles);
        yield return [$"{judged:0.0}", $"{simulated:0.0}", $"{simulated / judged - 1:+0%;-0%;0%}"];
    }
}
