namespace Stagecraft.Reports.Svg;

/// <summary>A drawing with a title and two axes, which turns values into places.</summary>
internal sealed class Plot
{
    private const double Width = 860;
    private const double Margin = 24;
    private const double LineHeight = 22;

    private readonly Axis across;
    private readonly Axis up;

    /// <summary>Draws the title, the grid and the axes.</summary>
    /// <param name="title">What the plot shows.</param>
    /// <param name="key">How to read its marks.</param>
    /// <param name="across">The axis along the bottom.</param>
    /// <param name="up">The axis at the left.</param>
    /// <param name="height">Pixels from the bottom axis to the top of the grid.</param>
    /// <param name="labelWidth">Pixels to leave free at the right.</param>
    public Plot(string title, string key, Axis across, Axis up, double height, double labelWidth)
    {
        (this.across, this.up) = (across, up);
        (Left, Right) = (Margin + up.LabelWidth, Width - Margin - labelWidth);
        Bottom = Top + height;
        Drawing = new SvgDrawing(Width, Bottom + 40 + Margin, title);
        Heading(title, line: 0, TextStyle.Title);
        Heading(key, line: 1, TextStyle.Note);
        up.DrawAtLeft(this);
        across.DrawBelow(this);
    }

    public SvgDrawing Drawing { get; }

    public double Left { get; }

    public double Right { get; }

    public double Top { get; } = Margin + 4.5 * LineHeight;

    public double Bottom { get; }

    public double X(double value) => double.Lerp(Left, Right, across.Scale.ShareOf(value));

    public double Y(double value) => double.Lerp(Bottom, Top, up.Scale.ShareOf(value));

    public Pixel At(double x, double y) => new(X(x), Y(y));

    /// <summary>A layer for marks that may run off the top of the grid.</summary>
    public SvgElement Window() => Drawing.Window(new(Left - 8, Top - 8), Right - Left + 16, Bottom - Top + 16);

    /// <summary>Writes above the grid. The title is on line 0, and the key on line 1.</summary>
    public void Heading(string text, double line, TextStyle style) =>
        Drawing.Text(style.Within(Width, text), new(Margin, Margin + 2 + line * LineHeight), style);

    /// <summary>Heights for labels, each as near to the one it wants as it can be without overlapping.</summary>
    public double[] Apart(IReadOnlyList<double> wanted) => LabelSpacing.Apart(wanted, Top, Bottom, spacing: 17);
}
