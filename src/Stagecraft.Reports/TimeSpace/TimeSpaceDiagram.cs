using Stagecraft.Corridors;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Plots;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>Both directions of a corridor against time: greens, through bands, platoons and queues.</summary>
internal sealed class TimeSpaceDiagram
{
    /// <summary>Seconds.</summary>
    private const double Shortest = 120, Longest = 600;

    private readonly Atlas atlas;
    private readonly Corridor corridor;
    private readonly Sheet sheet;

    /// <param name="atlas">The network.</param>
    /// <param name="corridor">The street.</param>
    /// <param name="compared">The timings that are to be drawn to one scale.</param>
    public TimeSpaceDiagram(Atlas atlas, Corridor corridor, IEnumerable<Appraisal> compared)
    {
        (this.atlas, this.corridor) = (atlas, corridor);
        var cycle = compared.Max(each => corridor.Outbound.Signals.Max(signal => each[signal.Controller].Cycle));
        sheet = new Sheet(corridor, Math.Clamp(2 * cycle, Shortest, Longest));
    }

    public Drawing Draw(Appraisal appraisal, string title)
    {
        var platoons = appraisal.Profiles.Count > 0 ? new Platoons(atlas, corridor, sheet, appraisal) : null;
        var key = KeyFor(platoons);
        var drawing = new Drawing(Drawing.FullWidth, sheet.Bottom + 50 + key.Height, title);
        drawing.NoteTimeScale(sheet.X);
        DrawTimes(drawing);
        DrawPlaces(drawing);

        var window = drawing.Window(new(Sheet.Left, Sheet.Top), Sheet.Right - Sheet.Left, sheet.Bottom - Sheet.Top);
        foreach (var (row, direction) in sheet.Directions().Index())
        {
            var bands = appraisal.Rating.BandsAlong(direction.Course);
            DrawBands(window.Group($"band {direction.Name}"), direction, bands);
            platoons?.Draw(window.Group($"traffic {direction.Name}"), direction);
            Describe(drawing, direction, bands, height: 14 + 20 * row);
        }

        foreach (var direction in sheet.Directions())
        {
            SignalBars.Draw(window, sheet, direction, appraisal);
        }

        key.Draw(drawing, new Pixel(8, sheet.Bottom + 44));
        return drawing;
    }

    private static Key KeyFor(Platoons? platoons)
    {
        var key = new Key(Drawing.FullWidth - 16).Add("green", SignalBars.Green).Add("yellow", SignalBars.Yellow)
            .Add("red", SignalBars.Red).Add("through band", new Pen(Pen.Blue, 12, Opacity: 0.2));
        return platoons is null ? key : key
            .Add($"{platoons.PcuPerLine} PCU going straight on", (layer, at) =>
                layer.Line(new Pen(Pen.Blue, 0.7), at.Moved(-8, 6), at.Moved(8, -6)))
            .Add("queue, to scale", (layer, at) =>
                layer.Shape(Pen.Blue, 0.75, [at.Moved(-11, -4), at.Moved(11, -4), at.Moved(5, 6)]));
    }

    private void DrawBands(Layer layer, Direction direction, ValueList<Band> bands)
    {
        foreach (var band in bands.Where(band => band.Width > 0))
        {
            var signals = direction.Course.Signals;
            var front = Enumerable.Range(band.First, band.Last - band.First + 1)
                .Select(place => (Time: signals[place].TravelTime - signals[band.First].TravelTime, Place: place))
                .ToList();
            var shapes =
                from start in sheet.Repeats(band.Start, band.Width + front[^1].Time, band.Cycle)
                select Edge(start).Concat(Edge(start + band.Width).Reverse());
            layer.Shapes(direction.Pen.Colour, 0.16, shapes).Stroked(direction.Pen);

            IEnumerable<Pixel> Edge(double start) =>
                front.Select(at => new Pixel(sheet.X(start + at.Time), direction.Heights[at.Place]));
        }
    }

    private void Describe(Drawing drawing, Direction direction, ValueList<Band> bands, double height)
    {
        var (course, start) = (direction.Course, new Pixel(Sheet.Left, height));
        var headings = course.Signals.Select(signal => atlas.HeadingOf(atlas.Streets[signal.Approach]));
        var heading = headings.GroupBy(each => each).MaxBy(same => same.Count())!.Key;
        var words = $"{(direction.Behind > 0 ? "Upwards" : "Downwards")}{(heading is null ? "" : $", {heading}")}. "
            + $"Band (s): {BandTable.Describe(bands, course)}";
        drawing.Line(direction.Pen with { Width = 2 }, start, start.Moved(22, 0));
        drawing.Text(Lettering.Label.Within(Sheet.Right - Sheet.Left, words), start.Moved(28, 0), Lettering.Label);
    }

    private void DrawTimes(Drawing drawing)
    {
        var ticks = Scale.Linear(0, sheet.Seconds).Ticks.Where(tick => tick.Value <= sheet.Seconds);
        foreach (var (time, label) in ticks)
        {
            var foot = new Pixel(sheet.X(time), sheet.Bottom);
            drawing.Line(Pen.Grid, foot with { Y = Sheet.Top }, foot.Moved(0, 4));
            drawing.Text(label, foot.Moved(0, 14), Lettering.Label.Centred).With(("class", "time"));
        }

        var middle = new Pixel((Sheet.Left + Sheet.Right) / 2, sheet.Bottom + 32);
        drawing.Text("Seconds on the common clock", middle, Lettering.Note.Centred);
    }

    private void DrawPlaces(Drawing drawing)
    {
        var (unit, levels) = (LengthUnit.Of(atlas.Network.Units), sheet.Directions().First().Heights);
        var heights = Spacing.Apart(levels, Sheet.Top + 10, sheet.Bottom - 10, Sheet.NameHeight);
        drawing.Text(unit.Symbol, new(Drawing.FullWidth - 4, Sheet.Top - 8), Lettering.Note.RightAligned);
        foreach (var (signal, level, height) in corridor.Outbound.Signals.Zip(levels, heights))
        {
            var lines = Lettering.Label.Folded(Sheet.Left - 22, NameOf(signal));
            drawing.Text(lines, new(Sheet.Left - 16, height), Lettering.Label.RightAligned);
            drawing.Line(new Pen("#999"), new(Sheet.Left - 13, height), new(Sheet.Left - 2, level));
            drawing.Text(unit.Text(signal.Distance), new(Drawing.FullWidth - 4, height), Lettering.Note.RightAligned)
                .With(("class", "distance"));
        }
    }

    /// <summary>The streets that cross there, or else the junction's name.</summary>
    private string NameOf(CourseSignal signal)
    {
        var junction = atlas.Streets[signal.Approach].End;
        var along = corridor.Courses.SelectMany(course => course.Signals)
            .Select(each => atlas.Streets[each.Approach].Approach.Name).Append(null);
        var crossing = junction.Approaches.Select(approach => approach.Name).Except(along).ToList();
        var name = crossing.Count > 0 ? string.Join(" / ", crossing) : junction.Name;
        return name is null ? $"Controller {atlas.Tag(signal.Controller)}" : $"{atlas.Tag(signal.Controller)} · {name}";
    }
}
