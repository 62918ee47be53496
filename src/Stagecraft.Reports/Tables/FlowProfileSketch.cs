using Stagecraft.Flow;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Tables;

/// <summary>A lane group's cycle, small enough for a row of a table: its flows, and beside them its queue.</summary>
internal static class FlowProfileSketch
{
    private const double Panel = 132, Gap = 12, Height = 38, Floor = Height - 6, Rise = Floor - 2;

    /// <summary>PCU. A queue that is hardly there should not fill its panel.</summary>
    private const double LeastQueue = 3;

    /// <summary>PCU a second. It keeps the scale finite where nothing flows.</summary>
    private const double LeastFlow = 1e-5;

    /// <param name="profile">The cycle.</param>
    /// <param name="offset">The time on the common clock at which to start.</param>
    /// <param name="title">For readers who cannot see it.</param>
    public static SvgDrawing Of(LaneProfile profile, double offset, string title)
    {
        var drawing = new SvgDrawing(2 * Panel + Gap, Height, title);
        var (count, first) = (profile.Arrivals.Count, profile.StepNearest(offset));
        var flow = Math.Max(profile.Arrivals.Concat(profile.Departures).Max(), LeastFlow);
        var queue = Math.Max(profile.Queue.Max() + profile.Backlog, LeastQueue);

        drawing.Shape("#9cc7e6", 1, Closed(Graph(0, step => profile.Departures[step] / flow)));
        drawing.Line(new LineStyle(Colours.Black), Graph(0, step => profile.Arrivals[step] / flow));
        drawing.Shape(
            "#e8935a", 1, Closed(Graph(Panel + Gap, step => (profile.Queue[step] + profile.Backlog) / queue)));
        drawing.Lines(new LineStyle(Colours.Green, 3), Greens(0).Concat(Greens(Panel + Gap)));
        return drawing;

        List<Pixel> Graph(double left, Func<int, double> share) => LineSimplification.Corners(
        [
            .. Enumerable.Range(0, count + 1).Select(step => new Pixel(
                X(left, step), Math.Round(Floor - Rise * share((first + Math.Min(step, count - 1)) % count), 1))),
        ]);

        IEnumerable<Pixel[]> Greens(double left) =>
            from start in Enumerable.Range(0, count)
            where IsGreen(start) && (start == 0 || !IsGreen(start - 1))
            let end = start + Enumerable.Range(start, count - start).TakeWhile(IsGreen).Count()
            select new Pixel[] { new(X(left, start), Floor + 3), new(X(left, end), Floor + 3) };

        bool IsGreen(int step) => profile.Green[(first + step) % count] > 0.75;

        double X(double left, int step) => Math.Round(left + Panel * step / count, 1);
    }

    private static Pixel[] Closed(List<Pixel> graph) =>
        [graph[0] with { Y = Floor }, .. graph, graph[^1] with { Y = Floor }];
}
