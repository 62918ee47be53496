using Stagecraft.Reports.Svg;
using Stagecraft.Search;

namespace Stagecraft.Reports.Comparisons;

/// <summary>The cost of each combination of sequences, with the best at the top.</summary>
internal static class CombinationsPlot
{
    /// <summary>More rows than this share the same height, and only some are named.</summary>
    private const int MostNamed = 25;

    private const double RowHeight = 21;
    private const double WidestName = 280;

    private static readonly SeriesStyle Eneo = SeriesStyle.Number((int)Method.Eneo);

    /// <summary>At least one combination must have a cost.</summary>
    public static SvgDrawing Of(MethodComparison comparison)
    {
        var ranked = comparison.Combinations;
        var named = NamedRows(ranked.Count);
        var plot = Frame(comparison, named);
        var rowHeight = (plot.Bottom - plot.Top) / ranked.Count;
        var range = new LineStyle(Eneo.Stroke.Colour, Width: Math.Min(rowHeight, 5), Opacity: 0.35);
        foreach (var (row, costs) in ranked.Index())
        {
            plot.Drawing.Line(range, plot.At(costs.Best, row), plot.At(costs.Worst, row));
            Eneo.Mark(plot.Drawing, plot.At(costs.Best, row), radius: Math.Clamp(rowHeight / 2, 1.3, 4));
        }

        Columns(plot, plot.Top - 20, TextStyle.Note, "Rank", "Best");
        foreach (var row in named)
        {
            var best = ranked[row].Best;
            Eneo.Mark(plot.Drawing, plot.At(best, row), radius: 4);
            Columns(plot, plot.Y(row), TextStyle.Label, Wording.Number(row + 1), Wording.Number(best, 2));
        }

        return plot.Drawing;
    }

    /// <summary>Evenly spaced, and always with the first and the last.</summary>
    private static List<int> NamedRows(int count)
    {
        if (count <= MostNamed)
        {
            return [.. Enumerable.Range(0, count)];
        }

        const int Gaps = MostNamed / 2;
        return [.. Enumerable.Range(0, Gaps + 1).Select(place => place * (count - 1) / Gaps)];
    }

    private static Plot Frame(MethodComparison comparison, List<int> named)
    {
        var ranked = comparison.Combinations;
        var ticks = named.Select(row => new Tick(row, TextStyle.Label.Within(WidestName, ranked[row].Name)));
        var shown = Math.Min(ranked.Count, MostNamed);
        var margin = 0.5 * ranked.Count / shown;
        var rows = new AxisScale(-margin, ranked.Count - 1 + margin, [.. ticks]).Reversed();
        var costs = AxisScale.Fitting([.. ranked.SelectMany(combination => combination.Costs.Values)]);

        var controllers = string.Join(" · ", comparison.Network.Controllers.Select(controller => controller.Id));
        var down = new Axis($"Sequences at controllers {TextStyle.Note.Within(2 * WidestName, controllers)}", rows);
        var across = new Axis(comparison.Criterion.SearchCost, costs);
        var title = comparison.Titled($"{Wording.Count(ranked.Count, "combination")} of sequences");
        var key = "A mark is ENEO's best seed, and its bar reaches the worst. Further left is better."
            + (named.Count < ranked.Count ? $" All are drawn, and {named.Count} named." : "");
        return new Plot(title, key, across, down, RowHeight * shown, labelWidth: 120);
    }

    private static void Columns(Plot plot, double height, TextStyle style, string rank, string best)
    {
        plot.Drawing.Text(rank, new(plot.Right + 56, height), style.RightAligned);
        plot.Drawing.Text(best, new(plot.Right + 120, height), style.RightAligned);
    }
}
