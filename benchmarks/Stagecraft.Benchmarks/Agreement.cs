using System.Xml.Linq;
using Stagecraft.Flow;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;

namespace Stagecraft.Benchmarks;

/// <summary>How well the flow model and the vehicle simulation agree with SUMO.</summary>
internal static class Agreement
{
    public static Benchmark Benchmark { get; } = new(
        $"Spearman's rank correlation with SUMO over {VariedPlans.Count} plans, "
            + "and the returned plan's seconds of delay a trip.",
        ["Rank: flow model", "Rank: simulation", "SUMO at signals", "Flow model", "SUMO", "Simulation"],
        Rows);

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var (sumo, folder) = (SumoScenario.Read(plan.Config), plan.NewFolder("varied"));
        var rated = VariedPlans.Write(sumo, folder).AsParallel()
            .Select(varied => (Ours: Rate(varied.Timing), Sumo: DelayInSumo(varied.Signals))).ToList();
        var judged = rated.ConvertAll(one => one.Sumo);

        var (flow, simulated) = Rate(sumo.ReadSignals(plan.Signals).Value.Over(sumo.Scenario.Existing));
        var delay = IndependentTools.Judge(plan.Config, plan.Signals, "--seeds", "1,2,3,4").MedianDelay;
        yield return
        [
            $"{VariedPlans.RankCorrelation(rated.ConvertAll(one => one.Ours.Flow), judged):0.00}",
            $"{VariedPlans.RankCorrelation(rated.ConvertAll(one => one.Ours.Simulated), judged):0.00}",
            $"{delay - Unhindered(plan, folder):0.0}", $"{flow:0.0}", $"{delay:0.0}", $"{simulated:0.0}",
        ];

        double DelayInSumo(string signals) => IndependentTools.Judge(plan.Config, signals, "--seeds", "1").MeanDelay;

        (double Flow, double Simulated) Rate(Timing timing) => (
            FlowModel.Evaluate(sumo.Scenario.Network, timing).Measures.MeanDelay,
            VehicleModel.Evaluate(sumo.Scenario, timing)!.MeanDelay);
    }

    /// <summary>
    /// What SUMO counts as delay with every signal green and a tenth of the traffic. No plan can save it.
    /// </summary>
    private static double Unhindered(Planned plan, string folder)
    {
        var (signals, path) = (XElement.Load(plan.Signals), Path.Combine(folder, "green.add.xml"));
        foreach (var state in signals.Descendants("phase").Attributes("state"))
        {
            state.Value = new string('G', state.Value.Length);
        }

        signals.Save(path);
        return IndependentTools.Judge(plan.Config, path, "--seeds", "1,2", "--scale", "0.1").MeanDelay;
    }
}
