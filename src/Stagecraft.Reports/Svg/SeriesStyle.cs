namespace Stagecraft.Reports.Svg;

/// <summary>The style of one set of data. Each has its own marker and dashes, so none relies on its colour.</summary>
/// <param name="Stroke">Draws its line.</param>
/// <param name="Corners">How many its marker has.</param>
/// <param name="Turn">Degrees clockwise from straight up to the marker's first corner.</param>
internal sealed record SeriesStyle(LineStyle Stroke, int Corners, double Turn = 0)
{
    private static readonly SeriesStyle[] Styles =
    [
        new(new LineStyle(Colours.Blue, 2.25), Corners: 16),
        new(new LineStyle(Colours.Orange, 2.25, "8 3"), Corners: 4, Turn: 45),
        new(new LineStyle(Colours.Green, 2.25, "2 2"), Corners: 4),
        new(new LineStyle(Colours.Pink, 2.25, "8 3 2 3"), Corners: 3),
        new(new LineStyle(Colours.Amber, 2.25, "4 4"), Corners: 3, Turn: 180),
    ];

    /// <summary>For lines that give context to the main one.</summary>
    public LineStyle Faint => new(Stroke.Colour, Opacity: 0.25);

    public static SeriesStyle Number(int place) => Styles[place % Styles.Length];

    /// <summary>Draws the marker, with the area of a circle of this radius whatever its shape.</summary>
    public SvgElement Mark(SvgElement layer, Pixel centre, double radius = 4.5, double opacity = 1)
    {
        var angle = 2 * Math.PI / Corners;
        var reach = radius * Math.Sqrt(angle / Math.Sin(angle));
        var corners =
            from corner in Enumerable.Range(0, Corners)
            let bearing = double.DegreesToRadians(Turn) + corner * angle
            select centre.Moved(reach * Math.Sin(bearing), -reach * Math.Cos(bearing));
        return layer.Shape(Stroke.Colour, opacity, corners);
    }
}
