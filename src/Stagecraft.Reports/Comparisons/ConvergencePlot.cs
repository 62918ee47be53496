using Stagecraft.Reports.Svg;
using Improvement = (long Evaluations, double Cost);

namespace Stagecraft.Reports.Comparisons;

/// <summary>The best cost so far against the number of plans scored, with a staircase for each run.</summary>
internal static class ConvergencePlot
{
    private const string Key =
        "A thin line is one seed, and a bold line their median. A mark is where a method stops. Lower is better.";

    /// <summary>At least one run must have reported a plan.</summary>
    public static SvgDrawing Of(MethodComparison comparison)
    {
        var methods = comparison.Methods.Where(method => double.IsFinite(FinalCost(method))).ToList();
        var plot = Frame(comparison);
        foreach (var method in methods)
        {
            foreach (var run in method.Runs.Where(run => run.Convergence.Count > 0))
            {
                plot.Drawing.Line(SeriesOf(method).Faint, Staircase(plot, run.Convergence, run.Evaluations));
            }
        }

        var labelHeights = plot.Apart([.. methods.Select(method => plot.Y(FinalCost(method)))]);
        foreach (var (method, height) in methods.Zip(labelHeights))
        {
            DrawMedian(plot, method, new Pixel(plot.Right + 20, height));
        }

        return plot.Drawing;
    }

    private static Plot Frame(MethodComparison comparison)
    {
        var runs = comparison.Methods.SelectMany(method => method.Runs)
            .Where(run => run.Convergence.Count > 0).ToList();
        var first = runs.Min(run => run.Convergence[0].Evaluations);
        var efforts = AxisScale.Logarithmic(Math.Max(1, first), Math.Max(1, runs.Max(run => run.Evaluations)));

        // One seed's bad start would squash all the rest, so it may run off the top.
        var shown = comparison.Methods.SelectMany(Medians).Concat(runs.Select(run => run.Convergence[^1]));
        var across = new Axis("Evaluations (plans scored)", efforts);
        var up = new Axis(comparison.Criterion.SearchCost, AxisScale.Fitting([.. shown.Select(step => step.Cost)]));
        var plot = new Plot(comparison.Titled("Best plan so far"), Key, across, up, height: 380, labelWidth: 160);
        if (comparison.CostNote is { } note)
        {
            plot.Heading(note, line: 1.8, TextStyle.Note);
        }

        return plot;
    }

    private static SeriesStyle SeriesOf(MethodResults method) => SeriesStyle.Number((int)method.Method);

    private static double FinalCost(MethodResults method) => method.CostAfter(double.PositiveInfinity);

    private static IEnumerable<Improvement> Medians(MethodResults method)
    {
        var medians =
            from effort in method.Runs.SelectMany(run => run.Convergence).Select(step => step.Evaluations).Order()
            let cost = method.CostAfter(effort)
            where double.IsFinite(cost)
            select (Evaluations: effort, Cost: cost);
        return medians.DistinctBy(step => step.Cost);
    }

    private static void DrawMedian(Plot plot, MethodResults method, Pixel label)
    {
        var line = Staircase(plot, [.. Medians(method)], method.Evaluations);
        var (drawing, series, end) = (plot.Drawing, SeriesOf(method), line[^1]);
        drawing.Line(LineStyle.Leader, end, end with { X = plot.Right }, label);
        drawing.Line(series.Stroke, line);
        series.Mark(drawing, end);

        drawing.Line(series.Stroke, label, label.Moved(22, 0));
        series.Mark(drawing, label.Moved(24, 0));
        drawing.Text($"{method.Name} {Wording.Number(FinalCost(method), 2)}", label.Moved(35, 0), TextStyle.Label);
    }

    /// <summary>Each cost holds until the next is found, and the last until the search ends.</summary>
    private static List<Pixel> Staircase(Plot plot, IReadOnlyList<Improvement> steps, double evaluations)
    {
        var end = Math.Max(evaluations, steps[^1].Evaluations);
        var corners = new List<Pixel>();
        foreach (var (place, step) in steps.Index())
        {
            var until = place + 1 < steps.Count ? steps[place + 1].Evaluations : end;
            corners.Add(plot.At(Math.Max(1, step.Evaluations), step.Cost));
            corners.Add(plot.At(Math.Max(1, until), step.Cost));
        }

        var within = corners.FindIndex(corner => corner.Y >= plot.Top);
        return within > 0 ? [corners[within] with { Y = plot.Top }, .. corners[within..]] : corners;
    }
}
