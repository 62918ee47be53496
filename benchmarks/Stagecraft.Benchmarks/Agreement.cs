using System.Xml.Linq;
using Stagecraft.Flow;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;

namespace Stagecraft.Benchmarks;

/// <summary>How well the flow model and the vehicle simulation agree with SUMO.</summary>
internal static class Agreement
{
    private const int Plans = 30;

    public static Benchmark Benchmark { get; } = new(
        $"Spearman's rank correlation with SUMO over {Plans} plans, and the returned plan's seconds of delay a trip.",
        ["Rank: flow model", "Rank: simulation", "SUMO at signals", "Flow model", "SUMO", "Simulation"],
        Rows);

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var (sumo, folder) = (SumoScenario.Read(plan.Config), plan.NewFolder("varied"));
        var rated = Varied(sumo.Scenario).Distinct().Take(Plans).ToList().AsParallel().Select((timing, number) =>
        {
            var signals = Path.Combine(folder, $"{number}.add.xml");
            using (var file = File.Create(signals))
            {
                sumo.WriteSignals(timing, file);
            }

            return (Ours: Rate(timing), Sumo: IndependentTools.Judge(plan.Config, signals, "--seeds", "1").MeanDelay);
        }).ToList();
        var judged = rated.ConvertAll(one => one.Sumo);

        var (flow, simulated) = Rate(sumo.ReadSignals(plan.Signals).Value.Over(sumo.Scenario.Existing));
        var delay = IndependentTools.Judge(plan.Config, plan.Signals, "--seeds", "1,2,3,4").MedianDelay;
        yield return
        [
            $"{Spearman(rated.ConvertAll(one => one.Ours.Flow), judged):0.00}",
            $"{Spearman(rated.ConvertAll(one => one.Ours.Simulated), judged):0.00}",
            $"{delay - Unhindered(plan, folder):0.0}", $"{flow:0.0}", $"{delay:0.0}", $"{simulated:0.0}",
        ];

        (double Flow, double Simulated) Rate(Timing timing) => (
            FlowModel.Evaluate(sumo.Scenario.Network, timing).Measures.MeanDelay,
            VehicleModel.Evaluate(sumo.Scenario, timing)!.MeanDelay);
    }

    /// <summary>In each of many cycles: the flow model's best plan, that with random offsets, and Webster's.</summary>
    private static IEnumerable<Timing> Varied(Scenario scenario)
    {
        var random = new Random(1);
        foreach (var cycle in Enumerable.Range(0, 20).Select(step => 120 - step % 10 * 8 - step / 10 * 4))
        {
            var options = new SearchOptions { Cycle = new CycleRange(cycle, cycle), Rehearse = false };
            if (Optimized(options) is { } best && Optimized(options with { Method = Method.Webster }) is { } webster)
            {
                yield return best;
                yield return new Timing([.. best.Controllers.Select(one => one with { Offset = random.Next(cycle) })]);
                yield return webster;
            }
        }

        Timing? Optimized(SearchOptions options)
        {
            try
            {
                return Optimizer.Optimize(scenario, options).Timing;
            }
            catch (NoFeasiblePlanException)
            {
                return null;
            }
        }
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

    private static double Spearman(List<double> one, List<double> other)
    {
        var (x, y) = (Centred(one), Centred(other));
        return x.Zip(y, (a, b) => a * b).Sum() / Math.Sqrt(x.Sum(a => a * a) * y.Sum(b => b * b));

        // Twice each value's rank less the mean rank, where ties share theirs.
        static List<double> Centred(List<double> values) =>
            values.ConvertAll(value => (double)values.Sum(rival => Math.Sign(value - rival)));
    }
}
