using Stagecraft.Formats.Sumo;
using Stagecraft.Meso;
using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>How well the mesoscopic simulation agrees with SUMO, and how much faster it is.</summary>
internal static class MesoAgreement
{
    /// <summary>With fewer trips an hour, one lock-up in SUMO can decide a run, and further seeds are cheap.</summary>
    private const double FewTrips = 4000;

    public static Benchmark Benchmark { get; } = new(
        $"The mesoscopic simulation against SUMO, over {VariedPlans.Count} plans.",
        ["SUMO seeds", "Rank", "Delay against SUMO's", "SUMO run (s)", "Run (ms)", "Times faster"],
        Rows)
    {
        Scenarios = [.. Peers.All().Select(peers => peers.Scenario), "arterial", "random"],
    };

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var sumo = SumoScenario.Read(plan.Config);
        var plans = VariedPlans.Write(sumo, plan.NewFolder("varied-meso"));
        var rated = plans.AsParallel().AsOrdered().Select(each => MesoModel.Evaluate(sumo.Scenario, each.Timing)!);
        var ours = rated.Select(simulated => simulated.MeanDelay).ToList();

        // The simulation is compiled by now, so this is the time of its runs alone.
        var runs = 0;
        var seconds =
            Planned.Time(() => runs = plans.Sum(each => MesoModel.Evaluate(sumo.Scenario, each.Timing)!.Runs));
        string[] quietRun = ["-c", plan.Config, "--no-step-log", "-W", "-X", "never"];
        var sumoSeconds = Planned.Time(() => ExternalProgram.Run("sumo", quietRun).Succeeded());

        var seeds = plan.Answer.GetProperty("demandPerHour").GetDouble() < FewTrips ? "1,2,3" : "1";
        var theirs = plans.AsParallel().AsOrdered()
            .Select(each => IndependentTools.Judge(plan.Config, each.Signals, "--seeds", seeds).MedianDelay).ToList();
        var ratio = Math.Exp(ours.Zip(theirs, (one, other) => Math.Log(one / other)).Average());
        yield return
        [
            seeds, $"{VariedPlans.RankCorrelation(ours, theirs):0.00}", $"{ratio - 1:+0%;-0%}", $"{sumoSeconds:0.0}",
            $"{1000 * seconds / runs:0.0}", $"{sumoSeconds * runs / seconds:0}",
        ];
    }
}
