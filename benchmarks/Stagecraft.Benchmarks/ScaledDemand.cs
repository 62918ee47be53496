using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>The same plans with a tenth less traffic and a tenth more.</summary>
internal static class ScaledDemand
{
    public static Benchmark Benchmark { get; } = new(
        "Stagecraft over seeds 1 to 8, and the peers over seeds 1 and 2. Teleports are for each thousand vehicles.",
        [
            "Scale", "Best fixed peer", "Stagecraft, median", "Mean", "Teleports", "Own plan's", "Collisions",
            "Own plan's",
        ],
        Rows);

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var peers = FixedPeers.For(plan);
        foreach (var scale in (string[])["0.9", "1.1"])
        {
            var ours = IndependentTools.Judge(plan.Config, plan.Signals, "--scale", scale);
            var theirs = peers.ToDictionary(
                peer => peer.Key, peer =>
                    IndependentTools.Judge(plan.Config, peer.Value, "--scale", scale, "--seeds", "1,2"));
            var own = theirs[FixedPeers.Own];
            yield return
            [
                scale, $"{theirs.Values.Min(peer => peer.MeanDelay):0.0}", $"{ours.MedianDelay:0.0}",
                $"{ours.MeanDelay:0.0}", $"{1000 * ours.Teleports / ours.Vehicles:0.0}",
                $"{1000 * own.Teleports / own.Vehicles:0.0}", $"{ours.Collisions:0.0}", $"{own.Collisions:0.0}",
            ];
        }
    }
}
