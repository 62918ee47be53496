using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Comparisons;

/// <summary>A row for each method, with a mark for the result of each of its runs.</summary>
internal static class MethodsPlot
{
    private const double RowHeight = 46;
    private const double ColumnWidth = 64;
    private const string Key = "Each mark is one seed, and the upright bar is their mean. Further left is better.";

    public static SvgDrawing Of(MethodComparison comparison)
    {
        var methods = comparison.Methods.OrderBy(method => method.Mean).ToList();
        List<double> values = [.. methods.SelectMany(method => method.Values.Values)];
        if (comparison.ExistingValue is { } included)
        {
            values.Add(included);
        }

        var across = new Axis(comparison.Criterion.Name, AxisScale.Fitting(values));
        var down = new Axis("", AxisScale.Named(methods.Select(method => method.Name)).Reversed());
        var title = comparison.Title;
        var plot = new Plot(title, Key, across, down, RowHeight * methods.Count, labelWidth: 3 * ColumnWidth + 12);
        if (comparison.ExistingValue is { } existing)
        {
            var top = new Pixel(plot.X(existing), plot.Top - 20);
            plot.Drawing.Line(LineStyle.Reference, top, top with { Y = plot.Bottom });
            var label = $"existing timing {Wording.Number(existing, 2)}";
            plot.Drawing.Text(label, top.Moved(0, -12), TextStyle.Note.Centred);
        }

        Columns(plot, plot.Top - 12, TextStyle.Note, "Best", "Mean", "Spread");
        foreach (var (row, method) in methods.Index())
        {
            DrawRow(plot, row, method);
        }

        return plot.Drawing;
    }

    private static void DrawRow(Plot plot, int row, MethodResults method)
    {
        var (series, sample) = (SeriesStyle.Number((int)method.Method), method.Values);
        var meanBar = new LineStyle(Colours.Black, 1.25);
        plot.Drawing.Line(meanBar, plot.At(sample.Mean, row - 0.42), plot.At(sample.Mean, row + 0.42));
        foreach (var (place, run) in method.Runs.Index())
        {
            // Seeds run down the row, so that equal results do not hide each other.
            var share = (place + 0.5) / method.Runs.Count - 0.5;
            series.Mark(plot.Drawing, plot.At(run.Value, row + 0.6 * share), radius: 3.75, opacity: 0.85);
        }

        var (best, mean) = (Wording.Number(sample.Best, 2), Wording.Number(sample.Mean, 2));
        Columns(plot, plot.Y(row), TextStyle.Label, best, mean, Wording.Percentage(sample.Spread));
    }

    private static void Columns(Plot plot, double height, TextStyle style, params string[] cells)
    {
        foreach (var (place, cell) in cells.Index())
        {
            plot.Drawing.Text(cell, new(plot.Right + 12 + (place + 1) * ColumnWidth, height), style.RightAligned);
        }
    }
}
