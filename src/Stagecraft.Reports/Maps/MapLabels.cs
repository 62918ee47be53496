using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Maps;

/// <summary>Writes names on a map, each from the least zoom at which it overlaps no marker or earlier name.</summary>
/// <param name="projection">The map.</param>
/// <param name="room">Pixels to keep free between two names.</param>
internal sealed class MapLabels(MapProjection projection, double room)
{
    private const double Height = 15;

    private static readonly int[] Zooms = [1, 2, 4, 8, 16, 32];

    private readonly List<LabelBox> boxes = [];

    /// <summary>A layer around a place, which keeps its size as the map zooms.</summary>
    public static SvgElement Pin(SvgElement layer, Pixel at) =>
        layer.Group().With(("transform", $"translate({SvgElement.Text(at)})")).Group("pin");

    public void Reserve(Pixel at, double radius) => boxes.Add(new LabelBox(at, default, radius, radius, Zoom: 1));

    /// <summary>Writes at whichever corner of a place is free first.</summary>
    public void Write(SvgElement pin, Pixel at, string text, TextStyle style)
    {
        var half = style.WidthOf(text) / 2;
        var tries =
            from zoom in Zooms
            from down in (double[])[-13, 13]
            from right in (double[])[half + 6, -half - 6]
            select new LabelBox(at, new Pixel(right, down), half, Height / 2, zoom);
        if (tries.FirstOrDefault(box => Fits(box) && !boxes.Exists(box.Overlaps)) is { } free)
        {
            boxes.Add(free with { HalfWidth = half + room, HalfHeight = Height / 2 + room });
            pin.Text(text, free.Offset, style.Centred).Stroked(new LineStyle(Colours.White, 3)).With(
                ("paint-order", "stroke"), ("data-zoom", free.Zoom), ("display", free.Zoom > 1 ? "none" : null));
        }
    }

    private bool Fits(LabelBox box) => box.Zoom > 1 || (
        projection.Shows(box.At.Moved(box.Offset.X - box.HalfWidth, box.Offset.Y - box.HalfHeight))
        && projection.Shows(box.At.Moved(box.Offset.X + box.HalfWidth, box.Offset.Y + box.HalfHeight)));

    /// <summary>A box of fixed size beside a place, which shows from some zoom on.</summary>
    private sealed record LabelBox(Pixel At, Pixel Offset, double HalfWidth, double HalfHeight, int Zoom)
    {
        public bool Overlaps(LabelBox other) => Array.Exists(Zooms, zoom => zoom >= Math.Max(Zoom, other.Zoom)
            && Math.Abs(zoom * (At.X - other.At.X) + Offset.X - other.Offset.X) < HalfWidth + other.HalfWidth
            && Math.Abs(zoom * (At.Y - other.At.Y) + Offset.Y - other.Offset.Y) < HalfHeight + other.HalfHeight);
    }
}
