using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Controllers;

/// <summary>What each signal group shows through one cycle, from the controller's offset on.</summary>
internal sealed class TimingChart(NetworkLabels labels, ControllerTiming timing)
{
    public const string Title = "Timing chart";

    private const double Left = 330, Right = SvgDrawing.FullWidth - 24, Top = 22, WidestId = 84;

    private readonly Controller controller = labels.Index.FindController(timing.Controller)!;

    /// <summary>Each light has a thickness of its own, so none relies on its colour.</summary>
    public static LineStyle Green { get; } = new("#7fd6b5", 12);

    public static LineStyle Yellow { get; } = new(Colours.Amber, 7);

    public static LineStyle Red { get; } = new(Colours.Red, 2);

    /// <summary>Where the words that follow each group's id start.</summary>
    private double Indent => 12 + controller.Groups.Max(group => Math.Min(WidestId, TextStyle.Label.WidthOf(group.Id)));

    private Dictionary<string, string[]> Words => field ??= controller.Groups.ToDictionary(
        group => group.Id, group => TextStyle.Small.Wrapped(Left - Indent - 8, labels.NameOf(controller, group)));

    private double Row => Words.Values.Any(lines => lines.Length > 1) ? 30 : 20;

    private double Bottom => Top + controller.Groups.Count * Row;

    public static Legend AddLights(Legend key) => key.Add("green", Green).Add("yellow", Yellow).Add("red", Red);

    public SvgDrawing Draw(string title)
    {
        var key = AddLights(new Legend(Right - Left));
        var drawing = new SvgDrawing(SvgDrawing.FullWidth, Bottom + 28 + key.Height, title);
        drawing.NoteTimeScale(X);
        DrawTimes(drawing);

        var rows = controller.Groups.Select((group, row) => (Group: group, Height: Top + (row + 0.5) * Row)).ToList();
        DrawLights(Red, _ => [new Interval(0, timing.Cycle)]);
        DrawLights(Yellow, group => timing.GreensOf(group.Id).SelectMany(green => new Interval[]
        {
            new(green.End, green.Yellow), new(green.Start - green.RedYellow, green.RedYellow),
        }));
        DrawLights(Green, group => Interval.GreensOf(timing, [group.Id]));
        rows.ForEach(row => Label(drawing, row.Group, row.Height));
        key.Draw(drawing, new Pixel(Left, Bottom + 26));
        return drawing;

        void DrawLights(LineStyle stroke, Func<SignalGroup, IEnumerable<Interval>> lit) => drawing.Lines(
            stroke,
            from row in rows
            from piece in lit(row.Group).SelectMany(Pieces)
            select new Pixel[] { new(X(piece.Start), row.Height), new(X(piece.End), row.Height) });
    }

    private double X(double time) => double.Lerp(Left, Right, time / timing.Cycle);

    /// <summary>The interval, cut in two if it runs past the cycle's end.</summary>
    private IEnumerable<Interval> Pieces(Interval interval)
    {
        var start = CycleClock.Wrap(interval.Start, timing.Cycle);
        var first = Math.Min(interval.Length, timing.Cycle - start);
        Interval[] pieces = [new(start, first), new(0, interval.Length - first)];
        return pieces.Where(piece => piece.Length > CycleClock.Tolerance);
    }

    private void Label(SvgDrawing drawing, SignalGroup group, double height)
    {
        drawing.Text(TextStyle.Label.Within(WidestId, group.Id), new(2, height), TextStyle.Label);
        drawing.Text(Words[group.Id], new(Indent, height), TextStyle.Small);
        foreach (var green in Interval.GreensOf(timing, [group.Id]))
        {
            var (piece, text) = (Pieces(green).MaxBy(each => each.Length), Wording.Seconds(green.Length));
            var style = new TextStyle(10, Colours.Black).Centred;
            if (style.WidthOf(text) < X(piece.End) - X(piece.Start))
            {
                drawing.Text(text, new(X(piece.Start + piece.Length / 2), height), style);
            }
        }
    }

    private void DrawTimes(SvgDrawing drawing)
    {
        var ticks = AxisScale.Linear(0, timing.Cycle).Ticks.Where(tick => X(tick.Value) < Right - 60)
            .Append(new Tick(timing.Cycle, $"{Wording.Seconds(timing.Cycle)} s")).ToList();
        drawing.Lines(LineStyle.Grid, ticks.Select(tick => Upright(tick.Value, Top)));
        ticks.ForEach(tick => drawing.Text(tick.Label, new(X(tick.Value), Bottom + 14), TextStyle.Note.Centred));
        var stages = ControlKind.Of(controller).ChartedStages(labels, timing);
        foreach (var (place, (stage, start)) in stages.Index())
        {
            drawing.Line(LineStyle.Reference, Upright(start, Top - 18))
                .With(("data-ends", start > 0 ? (place + stages.Count - 1) % stages.Count : null));
            var room = X(Math.Min(timing.Cycle, start + stage.Length)) - X(start);
            drawing.Text(room > 60 ? $"Stage {place + 1}" : $"{place + 1}", new(X(start) + 4, 10), TextStyle.Small);
        }

        Pixel[] Upright(double time, double top) => [new(X(time), top), new(X(time), Bottom + 4)];
    }
}
