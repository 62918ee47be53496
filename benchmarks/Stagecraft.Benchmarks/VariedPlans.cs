using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Benchmarks;

/// <summary>Good and poor plans for one scenario, which a model should put in the order that SUMO does.</summary>
internal static class VariedPlans
{
    public const int Count = 30;

    /// <summary>Each timing, with its file of signals in a folder.</summary>
    public static List<(Timing Timing, string Signals)> Write(SumoScenario sumo, string folder)
    {
        return [.. Of(sumo.Scenario).Distinct().Take(Count).Select(Written)];

        (Timing, string) Written(Timing timing, int number)
        {
            var signals = Path.Combine(folder, $"{number}.add.xml");
            using var file = File.Create(signals);
            sumo.WriteSignals(timing, file);
            return (timing, signals);
        }
    }

    /// <summary>Spearman's rank correlation.</summary>
    public static double RankCorrelation(List<double> one, List<double> other)
    {
        var (x, y) = (Centred(one), Centred(other));
        return x.Zip(y, (a, b) => a * b).Sum() / Math.Sqrt(x.Sum(a => a * a) * y.Sum(b => b * b));

        // Twice each value's rank less the mean rank, where ties share theirs.
        static List<double> Centred(List<double> values) =>
            values.ConvertAll(value => (double)values.Sum(rival => Math.Sign(value - rival)));
    }

    /// <summary>In each of many cycles: the flow model's best plan, that with random offsets, and Webster's.</summary>
    private static IEnumerable<Timing> Of(Scenario scenario)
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
}
