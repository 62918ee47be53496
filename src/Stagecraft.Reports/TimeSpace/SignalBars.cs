using Stagecraft.Reports.Plots;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>Draws what each signal shows to through traffic, on the side from which that traffic comes.</summary>
internal static class SignalBars
{
    public const double Depth = 4.5;

    public static Pen Green { get; } = new("#7fd6b5", Depth);

    public static Pen Yellow { get; } = new("#ffd23f", Depth);

    public static Pen Red { get; } = new(Pen.Red, Depth);

    public static void Draw(Layer layer, TimeSpaceAxes sheet, Direction direction, TimingEvaluation appraisal)
    {
        foreach (var (signal, level) in direction.Course.Signals.Zip(direction.Heights))
        {
            var (timing, height) = (appraisal[signal.Controller], level + direction.Behind * Depth / 2);
            var greens = signal.Groups.SelectMany(timing.GreensOf).ToList();
            var bar = layer.Group("signal").With(("data-controller", signal.Controller));
            bar.Line(Red, new(TimeSpaceAxes.Left, height), new(TimeSpaceAxes.Right, height));
            bar.Lines(Yellow, greens.SelectMany(green => Spans(green.End, green.Yellow)));
            bar.Lines(Green, greens.SelectMany(green => Spans(green.Start, green.Length)));

            IEnumerable<Pixel[]> Spans(double inCycle, double length) =>
                from start in sheet.Repeats(timing.Offset + inCycle, length, timing.Cycle)
                let end = Math.Min(start + length, sheet.Seconds)
                select new Pixel[] { new(sheet.X(Math.Max(0, start)), height), new(sheet.X(end), height) };
        }
    }
}
