using Stagecraft.Corridors;
using Stagecraft.Reports.Plots;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>Both directions of a corridor against time: greens, through bands, platoons and queues.</summary>
internal sealed class TimeSpaceDiagram
{
    /// <summary>Seconds.</summary>
    private const double Shortest = 120, Longest = 600;

    private readonly NetworkLabels labels;
    private readonly Corridor corridor;
    private readonly TimeSpaceAxes sheet;

    /// <param name="labels">The network.</param>
    /// <param name="corridor">The street.</param>
    /// <param name="compared">The timings that are to be drawn to one scale.</param>
    public TimeSpaceDiagram(NetworkLabels labels, Corridor corridor, IEnumerable<TimingEvaluation> compared)
    {
        (this.labels, this.corridor) = (labels, corridor);
        var cycle = compared.Max(each => corridor.Outbound.Signals.Max(signal => each[signal.Controller].Cycle));
        sheet = new TimeSpaceAxes(corridor, Math.Clamp(2 * cycle, Shortest, Longest));
    }

    public Drawing Draw(TimingEvaluation appraisal, string title)
    {
        var platoons = appraisal.Profiles.Count > 0 ? new PlatoonLines(labels, corridor, sheet, appraisal) : null;
        var key = KeyFor(platoons);
        var drawing = new Drawing(Drawing.FullWidth, sheet.Bottom + 50 + key.Height, title);
        drawing.NoteTimeScale(sheet.X);
        DrawTimes(drawing);
        DrawPlaces(drawing);

        var corner = new Pixel(TimeSpaceAxes.Left, TimeSpaceAxes.Top);
        var window = drawing.Window(corner, TimeSpaceAxes.Right - corner.X, sheet.Bottom - corner.Y);
        foreach (var (row, direction) in sheet.Directions().Index())
        {
            var bands = Band.Along(direction.Course, appraisal.Timing);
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

    private static Legend KeyFor(PlatoonLines? platoons)
    {
        var key = new Legend(Drawing.FullWidth - 16).Add("green", SignalBars.Green).Add("yellow", SignalBars.Yellow)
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
        var (course, start) = (direction.Course, new Pixel(TimeSpaceAxes.Left, height));
        var headings = course.Signals.Select(signal => labels.HeadingOf(labels.Streets[signal.Approach]));
        var heading = headings.GroupBy(each => each).MaxBy(same => same.Count())!.Key;
        var words = $"{(direction.Behind > 0 ? "Upwards" : "Downwards")}{(heading is null ? "" : $", {heading}")}. "
            + $"Band (s): {BandTable.Describe(bands, course)}";
        drawing.Line(direction.Pen with { Width = 2 }, start, start.Moved(22, 0));
        var fitted = TextStyle.Label.Within(TimeSpaceAxes.Right - TimeSpaceAxes.Left, words);
        drawing.Text(fitted, start.Moved(28, 0), TextStyle.Label);
    }

    private void DrawTimes(Drawing drawing)
    {
        var ticks = Scale.Linear(0, sheet.Seconds).Ticks.Where(tick => tick.Value <= sheet.Seconds);
        foreach (var (time, label) in ticks)
        {
            var foot = new Pixel(sheet.X(time), sheet.Bottom);
            drawing.Line(Pen.Grid, foot with { Y = TimeSpaceAxes.Top }, foot.Moved(0, 4));
            drawing.Text(label, foot.Moved(0, 14), TextStyle.Label.Centred).With(("class", "time"));
        }

        var middle = new Pixel((TimeSpaceAxes.Left + TimeSpaceAxes.Right) / 2, sheet.Bottom + 32);
        drawing.Text("Seconds on the common clock", middle, TextStyle.Note.Centred);
    }

    private void DrawPlaces(Drawing drawing)
    {
        var (unit, levels) = (LengthUnit.Of(labels.Network.Units), sheet.Directions().First().Heights);
        var heights = LabelSpacing.Apart(levels, TimeSpaceAxes.Top + 10, sheet.Bottom - 10, TimeSpaceAxes.NameHeight);
        drawing.Text(unit.Symbol, new(Drawing.FullWidth - 4, TimeSpaceAxes.Top - 8), TextStyle.Note.RightAligned);
        foreach (var (signal, level, height) in corridor.Outbound.Signals.Zip(levels, heights))
        {
            var lines = TextStyle.Label.Folded(TimeSpaceAxes.Left - 22, NameOf(signal));
            drawing.Text(lines, new(TimeSpaceAxes.Left - 16, height), TextStyle.Label.RightAligned);
            drawing.Line(new Pen("#999"), new(TimeSpaceAxes.Left - 13, height), new(TimeSpaceAxes.Left - 2, level));
            drawing.Text(unit.Text(signal.Distance), new(Drawing.FullWidth - 4, height), TextStyle.Note.RightAligned)
                .With(("class", "distance"));
        }
    }

    /// <summary>The streets that cross there, or else the junction's name.</summary>
    private string NameOf(CourseSignal signal)
    {
        var junction = labels.Streets[signal.Approach].End;
        var along = corridor.Courses.SelectMany(course => course.Signals)
            .Select(each => labels.Streets[each.Approach].Approach.Name).Append(null);
        var crossing = junction.Approaches.Select(approach => approach.Name).Except(along).ToList();
        var name = crossing.Count > 0 ? string.Join(" / ", crossing) : junction.Name;
        return name is null
            ? $"Controller {labels.Tag(signal.Controller)}"
            : $"{labels.Tag(signal.Controller)} · {name}";
    }
}
