namespace Stagecraft.Reports.Svg;

/// <summary>A scale, and what it measures.</summary>
/// <param name="Quantity">With its unit.</param>
/// <param name="Scale">Its range and ticks.</param>
internal sealed record Axis(string Quantity, AxisScale Scale)
{
    private const double Gap = 10;

    /// <summary>The pixels that its ticks' labels need at a plot's side.</summary>
    public double LabelWidth => Gap + Scale.Ticks.Max(tick => TextStyle.Label.WidthOf(tick.Label));

    private string Title => Scale.IsLogarithmic ? $"{Quantity}, logarithmic scale" : Quantity;

    public void DrawBelow(Plot plot)
    {
        foreach (var tick in Scale.Ticks)
        {
            var foot = new Pixel(plot.X(tick.Value), plot.Bottom);
            plot.Drawing.Line(LineStyle.Grid, foot with { Y = plot.Top }, foot);
            plot.Drawing.Text(tick.Label, foot.Moved(0, 16), TextStyle.Label.Centred);
        }

        plot.Drawing.Line(new LineStyle(Colours.Grey), new(plot.Left, plot.Bottom), new(plot.Right, plot.Bottom));
        plot.Drawing.Text(Title, new((plot.Left + plot.Right) / 2, plot.Bottom + 40), TextStyle.Note.Centred);
    }

    /// <summary>The title goes on top, so that it need not be rotated.</summary>
    public void DrawAtLeft(Plot plot)
    {
        foreach (var tick in Scale.Ticks)
        {
            var start = new Pixel(plot.Left, plot.Y(tick.Value));
            plot.Drawing.Line(LineStyle.Grid, start, start with { X = plot.Right });
            plot.Drawing.Text(tick.Label, start.Moved(-Gap, 0), TextStyle.Label.RightAligned);
        }

        plot.Heading(Title, line: 3.5, TextStyle.Note);
    }
}
