namespace Stagecraft.Reports.Svg;

/// <summary>Keeps pictures small, by leaving out the points of a graph that make no difference.</summary>
internal static class LineSimplification
{
    private const double Tolerance = 0.3;

    /// <summary>The points that a graph, which runs from left to right, needs to keep its shape.</summary>
    public static List<Pixel> Corners(IReadOnlyList<Pixel> graph)
    {
        List<Pixel> corners = [.. graph.Take(1)];
        for (var (kept, next) = (0, 2); next <= graph.Count; next++)
        {
            if (next == graph.Count || !IsStraight(graph, kept, next))
            {
                corners.Add(graph[kept = next - 1]);
            }
        }

        return corners;
    }

    private static bool IsStraight(IReadOnlyList<Pixel> graph, int first, int last)
    {
        var (start, end) = (graph[first], graph[last]);
        for (var place = first + 1; place < last; place++)
        {
            var expected = double.Lerp(start.Y, end.Y, (graph[place].X - start.X) / (end.X - start.X));
            if (!(Math.Abs(graph[place].Y - expected) <= Tolerance))
            {
                return false;
            }
        }

        return true;
    }
}
