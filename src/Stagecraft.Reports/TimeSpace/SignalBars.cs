using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>Draws what each signal shows to through traffic, on the side from which that traffic comes.</summary>
internal static class SignalBars
{
    public const double Depth = 4.5;

    public static LineStyle Green { get; } = new("#7fd6b5", Depth);

    public static LineStyle Yellow { get; } = new("#ffd23f", Depth);

    public static LineStyle Red { get; } = new(Colours.Red, Depth);

    public static void Draw(SvgElement layer, TimeSpaceAxes axes, Direction direction, TimingEvaluation evaluation)
    {
        foreach (var (signal, level) in direction.Course.Signals.Zip(direction.Heights))
        {
            var (timing, height) = (evaluation[signal.Controller], level + direction.Behind * Depth / 2);
            var greens = signal.Groups.SelectMany(timing.GreensOf).ToList();
            var bar = layer.Group("signal").With(("data-controller", signal.Controller));
            bar.Line(Red, new(TimeSpaceAxes.Left, height), new(TimeSpaceAxes.Right, height));
            bar.Lines(Yellow, greens.SelectMany(green => Spans(green.End, green.Yellow)));
            bar.Lines(Green, greens.SelectMany(green => Spans(green.Start, green.Length)));

            IEnumerable<Pixel[]> Spans(double inCycle, double length) =>
                from start in axes.Repeats(timing.Offset + inCycle, length, timing.Cycle)
                let end = Math.Min(start + length, axes.Seconds)
                select new Pixel[] { new(axes.X(Math.Max(0, start)), height), new(axes.X(end), height) };
        }
    }
}
