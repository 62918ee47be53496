namespace Stagecraft.Reports.Svg;

/// <summary>Says what a picture's marks mean, in as many rows as that takes.</summary>
/// <param name="width">Pixels that a row may take.</param>
internal sealed class Legend(double width)
{
    private const double Swatch = 22, RowHeight = 20;

    private readonly List<(Pixel At, string Label, Action<SvgElement, Pixel>? Draw)> entries = [];
    private Pixel next;

    public double Height => entries.Count == 0 ? 0 : entries[^1].At.Y + RowHeight;

    /// <param name="label">What the mark means.</param>
    /// <param name="draw">Draws the mark around a centre; null for words alone.</param>
    public Legend Add(string label, Action<SvgElement, Pixel>? draw = null)
    {
        var room = (draw is null ? 0 : Swatch + 6) + TextStyle.Note.WidthOf(label);
        if (next.X > 0 && next.X + room > width)
        {
            NewRow();
        }

        entries.Add((next, label, draw));
        next = next.Moved(room + 14, 0);
        return this;
    }

    public Legend Add(string label, LineStyle stroke) =>
        Add(label, (layer, centre) => layer.Line(stroke, centre.Moved(-Swatch / 2, 0), centre.Moved(Swatch / 2, 0)));

    public Legend NewRow()
    {
        next = new Pixel(0, next.Y + RowHeight);
        return this;
    }

    public void Draw(SvgElement layer, Pixel corner)
    {
        foreach (var (at, label, draw) in entries)
        {
            var start = corner.Moved(at.X, at.Y + RowHeight / 2);
            draw?.Invoke(layer, start.Moved(Swatch / 2, 0));
            layer.Text(label, start.Moved(draw is null ? 0 : Swatch + 6, 0), TextStyle.Note);
        }
    }
}
