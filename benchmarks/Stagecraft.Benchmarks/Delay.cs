using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>Delay and run time, beside the peers.</summary>
internal static class Delay
{
    public static Benchmark Benchmark { get; } = new(
        "Seconds of delay for each vehicle in SUMO. Stagecraft's is the median over the judge's seeds.",
        [
            "Own plan", "Best SUMO script", "SUMO actuated", "Stagecraft", "Against best fixed", "Worst seed",
            "Teleports", "Breaches", "Optimize (s)", "One SUMO run (s)", "Ratio",
        ],
        Rows);

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var peers = Peers.All().Single(peers => peers.Scenario == plan.Scenario);
        string[] quietRun = ["-c", plan.Config, "--no-step-log", "-W", "-X", "never"];
        var sumoSeconds = Planned.Time(() => ExternalProgram.Run("sumo", quietRun).Succeeded());
        var ours = IndependentTools.Judge(plan.Config, plan.Signals);
        yield return
        [
            $"{peers.OwnPlan:0.0}", $"{peers.BestScript:0.0}", $"{peers.Actuated:0.0}", $"{ours.MedianDelay:0.0}",
            $"{ours.MedianDelay / peers.BestFixed - 1:+0%;-0%}", $"{ours.WorstDelay:0.0}", $"{ours.Teleports:0.0}",
            $"{IndependentTools.Audit(plan.Config, plan.Signals).Count}", $"{plan.Seconds:0.0}", $"{sumoSeconds:0.0}",
            $"{plan.Seconds / sumoSeconds:0.00}",
        ];
    }
}
