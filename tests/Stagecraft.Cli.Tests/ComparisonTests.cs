using System.Xml.Linq;
using Stagecraft.Flow;
using Stagecraft.Reports.Comparisons;
using Stagecraft.Reports.Svg;
using Stagecraft.Search;

namespace Stagecraft.Cli.Tests;

/// <summary>The tables and plots of runs that are made up, so that every figure can be worked out by hand.</summary>
public class ComparisonTests
{
    private static readonly MethodRun[] Runs =
    [
        RunOf(seed: 1, evaluations: 400, seconds: 9, (5, 40), (50, 25)),
        RunOf(seed: 2, evaluations: 500, seconds: 1, (8, 30), (300, 20)),
        RunOf(seed: 3, evaluations: 900, seconds: 2, (20, 33), (90, 21)),
    ];

    private static readonly MethodComparison Made =
        new(Samples.Crossings("X").Network, new SearchOptions(), Runs, [new(Method.Eneo, [1, 2, 3], "Too many.")]);

    [Fact]
    public void A_method_has_its_best_mean_worst_and_spread_and_its_median_effort() => Assert.Equal(
        [
            ["ceneo", "3", "20.000", "22.000", "25.000", "25.0%", "500", "2.000"],
            ["eneo", "refused", "", "", "", "", "", ""],
            ["existing timing", "", "50.000", "", "", "", "", ""],
        ],
        Made.MethodsTable().Rows);

    [Fact]
    public void Convergence_is_the_median_of_the_runs_at_each_power_of_ten() => Assert.Equal(
        [["10", "40.000"], ["100", "25.000"], ["1,000", "21.000"]], Made.ConvergenceTable().Rows);

    [Fact]
    public void Combinations_are_ranked_by_their_best_seed()
    {
        SequenceCombination[] found = [new(["123"], 12), new(["132"], 16), new(["123"], 12), new(["132"], 10)];

        var table = ComparisonTables.Combinations(Made with { Combinations = CombinationCosts.Ranked(found) });

        Assert.Equal(["1", "132", "10.000", "13.000", "16.000", "0.0%"], table.Rows[0]);
        Assert.Equal(["2", "123", "12.000", "12.000", "12.000", "20.0%"], table.Rows[1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(432)]
    public void The_plot_names_the_best_and_the_worst_combination_and_no_names_overlap(int count)
    {
        var found = Enumerable.Range(1, count).Select(rank => new SequenceCombination([$"s{rank}"], 20 + rank));

        var plot = Parsed(CombinationsPlot.Of(Made with { Combinations = CombinationCosts.Ranked(found) }));

        var names = plot.Elements().Where(element => element.Value.StartsWith('s')).ToList();
        var heights = names.ConvertAll(name => (double)name.Attribute("y")!);
        Assert.Equal(("s1", $"s{count}"), (names[0].Value, names[^1].Value));
        Assert.All(heights.Zip(heights.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 14, 100));
    }

    [Fact]
    public void A_name_stays_text_in_a_plot()
    {
        var plot = Parsed(MethodsPlot.Of(Made with { Network = Made.Network with { Name = "<script>&\u0001" } }));

        Assert.Contains("<script>&\uFFFD", plot.Value);
        Assert.DoesNotContain(plot.Descendants(), element => element.Name.LocalName == "script");
    }

    [Theory]
    [InlineData(20.97, 31.44, "20 22 24 26 28 30 32")]
    [InlineData(0.31, 0.58, "0.30 0.35 0.40 0.45 0.50 0.55 0.60")]
    [InlineData(0, 0, "0.000 0.002")]
    [InlineData(3, 80, "1 2 5 10 20 50 100")]
    [InlineData(30, 45_000, "10 100 1,000 10,000 100,000")]
    public void A_scale_holds_its_values_between_round_ticks(double least, double most, string labels) =>
        Assert.Equal(labels.Split(' '), AxisScale.Fitting([least, most]).Ticks.Select(tick => tick.Label));

    [Fact]
    public void On_a_logarithmic_scale_equal_ratios_are_equally_far_apart() =>
        Assert.Equal(0.25, AxisScale.Logarithmic(10, 100_000).ShareOf(100), tolerance: 1e-12);

    private static MethodRun RunOf(int seed, long evaluations, double seconds, params (long, double Cost)[] steps) =>
        new(Method.Ceneo, seed, steps[^1].Cost, new Measures(steps[^1].Cost, 0, 0, 0), evaluations, seconds, steps)
        {
            Existing = new Evaluation(700, new Measures(50, 0, 0, 0), []),
        };

    private static XElement Parsed(SvgDrawing drawing)
    {
        using var stream = new MemoryStream();
        drawing.Write(stream);
        stream.Position = 0;
        return XElement.Load(stream);
    }
}
