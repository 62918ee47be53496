using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>Enough seeds to show the rare runs in which a junction locks up.</summary>
internal static class ManySeeds
{
    public static Benchmark Benchmark { get; } = new(
        "Seconds of delay for each vehicle in SUMO, over seeds 1 to 32.",
        ["Mean", "Median", "Worst seed", "Teleports"],
        Rows);

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var ours =
            IndependentTools.Judge(plan.Config, plan.Signals, "--seeds", string.Join(',', Enumerable.Range(1, 32)));
        yield return
            [$"{ours.MeanDelay:0.0}", $"{ours.MedianDelay:0.0}", $"{ours.WorstDelay:0.0}", $"{ours.Teleports:0.0}"];
    }
}
