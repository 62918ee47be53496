using Stagecraft.Networks;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Maps;

/// <summary>Fits a part of the world into a picture as wide as the page, with north at the top.</summary>
internal sealed class MapProjection
{
    private const double Margin = 36, LeastHeight = 300, MostHeight = 760, LeastMetres = 100;

    private readonly Point centre;

    public MapProjection(IReadOnlyCollection<Point> points)
    {
        var (west, east) = Range(point => point.X);
        var (south, north) = Range(point => point.Y);
        var (across, up) = (Math.Max(east - west, LeastMetres), Math.Max(north - south, LeastMetres));
        centre = new Point((west + east) / 2, (south + north) / 2);
        var tallest = points.Count < 30 ? 1.4 * LeastHeight : MostHeight;
        PixelsPerMetre = Math.Min((SvgDrawing.FullWidth - 2 * Margin) / across, (tallest - 2 * Margin) / up);
        Height = Math.Max(LeastHeight, Math.Round(up * PixelsPerMetre + 2 * Margin));

        (double, double) Range(Func<Point, double> of) => points.Count > 0 ? (points.Min(of), points.Max(of)) : (0, 0);
    }

    public double PixelsPerMetre { get; }

    public double Height { get; }

    public Pixel this[Point point] => new(
        SvgDrawing.FullWidth / 2 + (point.X - centre.X) * PixelsPerMetre,
        Height / 2 - (point.Y - centre.Y) * PixelsPerMetre);

    public bool Shows(Pixel pixel) => pixel is { X: >= 0 and <= SvgDrawing.FullWidth, Y: >= 0 } && pixel.Y <= Height;

    /// <summary>A line without the points that lie too close together to see.</summary>
    public List<Pixel> LineOf(IReadOnlyList<Point> points)
    {
        var line = new List<Pixel>();
        foreach (var (place, pixel) in points.Select(point => this[point]).Index())
        {
            if (place == 0 || place == points.Count - 1 || line[^1].DistanceTo(pixel) > 0.5)
            {
                line.Add(pixel);
            }
        }

        return line;
    }
}
