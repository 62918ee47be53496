using Stagecraft.Corridors;
using Stagecraft.Reports.Svg;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>Both directions of a corridor against time: greens, through bands, platoons and queues.</summary>
internal sealed class TimeSpaceDiagram
{
    /// <summary>Seconds.</summary>
    private const double Shortest = 120, Longest = 600;

    private readonly NetworkLabels labels;
    private readonly Corridor corridor;
    private readonly TimeSpaceAxes axes;

    /// <param name="labels">The network.</param>
    /// <param name="corridor">The street.</param>
    /// <param name="compared">The timings that are to be drawn to one scale.</param>
    public TimeSpaceDiagram(NetworkLabels labels, Corridor corridor, IEnumerable<TimingEvaluation> compared)
    {
        (this.labels, this.corridor) = (labels, corridor);
        var cycle = compared.Max(each => corridor.Outbound.Signals.Max(signal => each[signal.Controller].Cycle));
        axes = new TimeSpaceAxes(corridor, Math.Clamp(2 * cycle, Shortest, Longest));
    }

    public SvgDrawing Draw(TimingEvaluation evaluation, string title)
    {
        var platoons = evaluation.Profiles.Count > 0 ? new PlatoonLines(labels, corridor, axes, evaluation) : null;
        var key = KeyFor(platoons);
        var drawing = new SvgDrawing(SvgDrawing.FullWidth, axes.Bottom + 50 + key.Height, title);
        drawing.NoteTimeScale(axes.X);
        DrawTimes(drawing);
        DrawPlaces(drawing);

        var corner = new Pixel(TimeSpaceAxes.Left, TimeSpaceAxes.Top);
        var window = drawing.Window(corner, TimeSpaceAxes.Right - corner.X, axes.Bottom - corner.Y);
        foreach (var (row, direction) in axes.Directions().Index())
        {
            var bands = Band.Along(direction.Course, evaluation.Timing);
            DrawBands(window.Group($"band {direction.Name}"), direction, bands);
            platoons?.Draw(window.Group($"traffic {direction.Name}"), direction);
            Describe(drawing, direction, bands, height: 14 + 20 * row);
        }

        foreach (var direction in axes.Directions())
        {
            SignalBars.Draw(window, axes, direction, evaluation);
        }

        key.Draw(drawing, new Pixel(8, axes.Bottom + 44));
        return drawing;
    }

    private static Legend KeyFor(PlatoonLines? platoons)
    {
        var key = new Legend(SvgDrawing.FullWidth - 16).Add("green", SignalBars.Green).Add("yellow", SignalBars.Yellow)
            .Add("red", SignalBars.Red).Add("through band", new LineStyle(Colours.Blue, 12, Opacity: 0.2));
        return platoons is null ? key : key
            .Add($"{platoons.PcuPerLine} PCU going straight on", (layer, at) =>
                layer.Line(new LineStyle(Colours.Blue, 0.7), at.Moved(-8, 6), at.Moved(8, -6)))
            .Add("queue, to scale", (layer, at) =>
                layer.Shape(Colours.Blue, 0.75, [at.Moved(-11, -4), at.Moved(11, -4), at.Moved(5, 6)]));
    }

    private void DrawBands(SvgElement layer, Direction direction, ValueList<Band> bands)
    {
        foreach (var band in bands.Where(band => band.Width > 0))
        {
            var signals = direction.Course.Signals;
            var front = Enumerable.Range(band.First, band.Last - band.First + 1)
                .Select(place => (Time: signals[place].TravelTime - signals[band.First].TravelTime, Place: place))
                .ToList();
            var shapes =
                from start in axes.Repeats(band.Start, band.Width + front[^1].Time, band.Cycle)
                select Edge(start).Concat(Edge(start + band.Width).Reverse());
            layer.Shapes(direction.Stroke.Colour, 0.16, shapes).Stroked(direction.Stroke);

            IEnumerable<Pixel> Edge(double start) =>
                front.Select(at => new Pixel(axes.X(start + at.Time), direction.Heights[at.Place]));
        }
    }

    private void Describe(SvgDrawing drawing, Direction direction, ValueList<Band> bands, double height)
    {
        var (course, start) = (direction.Course, new Pixel(TimeSpaceAxes.Left, height));
        var headings = course.Signals.Select(signal => labels.HeadingOf(labels.Streets[signal.Approach]));
        var heading = headings.GroupBy(each => each).MaxBy(same => same.Count())!.Key;
        var words = $"{(direction.Behind > 0 ? "Upwards" : "Downwards")}{(heading is null ? "" : $", {heading}")}. "
            + $"Band (s): {BandTable.Describe(bands, course)}";
        drawing.Line(direction.Stroke with { Width = 2 }, start, start.Moved(22, 0));
        var fitted = TextStyle.Label.Within(TimeSpaceAxes.Right - TimeSpaceAxes.Left, words);
        drawing.Text(fitted, start.Moved(28, 0), TextStyle.Label);
    }

    private void DrawTimes(SvgDrawing drawing)
    {
        var ticks = AxisScale.Linear(0, axes.Seconds).Ticks.Where(tick => tick.Value <= axes.Seconds);
        foreach (var (time, label) in ticks)
        {
            var foot = new Pixel(axes.X(time), axes.Bottom);
            drawing.Line(LineStyle.Grid, foot with { Y = TimeSpaceAxes.Top }, foot.Moved(0, 4));
            drawing.Text(label, foot.Moved(0, 14), TextStyle.Label.Centred).With(("class", "time"));
        }

        var middle = new Pixel((TimeSpaceAxes.Left + TimeSpaceAxes.Right) / 2, axes.Bottom + 32);
        drawing.Text("Seconds on the common clock", middle, TextStyle.Note.Centred);
    }

    private void DrawPlaces(SvgDrawing drawing)
    {
        var (unit, levels) = (LengthUnit.Of(labels.Network.Units), axes.Directions().First().Heights);
        var heights = LabelSpacing.Apart(levels, TimeSpaceAxes.Top + 10, axes.Bottom - 10, TimeSpaceAxes.NameHeight);
        drawing.Text(unit.Symbol, new(SvgDrawing.FullWidth - 4, TimeSpaceAxes.Top - 8), TextStyle.Note.RightAligned);
        foreach (var (signal, level, height) in corridor.Outbound.Signals.Zip(levels, heights))
        {
            var lines = TextStyle.Label.Wrapped(TimeSpaceAxes.Left - 22, NameOf(signal));
            drawing.Text(lines, new(TimeSpaceAxes.Left - 16, height), TextStyle.Label.RightAligned);
            var leader = new LineStyle("#999");
            drawing.Line(leader, new(TimeSpaceAxes.Left - 13, height), new(TimeSpaceAxes.Left - 2, level));
            drawing.Text(unit.Text(signal.Distance), new(SvgDrawing.FullWidth - 4, height), TextStyle.Note.RightAligned)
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
