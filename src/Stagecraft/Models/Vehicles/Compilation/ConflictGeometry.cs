using Stagecraft.Networks;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.Compilation;

/// <summary>Finds from their shapes where the lanes inside a node part, cross and join.</summary>
internal sealed class ConflictGeometry
{
    /// <summary>Metres between the middles of two lanes at which vehicles can pass each other.</summary>
    private const double Apart = 2.5;

    /// <summary>Metres between the points that are compared.</summary>
    private const double Step = 0.5;

    private const int MostPoints = 400;

    private readonly Dictionary<RoadLane, List<Point>> sampled = new(ReferenceEqualityComparer.Instance);

    /// <summary>Where two ways out of one lane have drawn apart; at once if either has no lane inside.</summary>
    public ConflictPoint Fork(RoadLane? mine, RoadLane? theirs, Track otherTrack)
    {
        var (points, otherPoints) = (PointsOf(mine), PointsOf(theirs));
        var (steps, most) = (0, Math.Min(points.Count, otherPoints.Count));
        while (steps < most && Distance(points[steps], otherPoints[steps]) < Apart)
        {
            steps++;
        }

        return new ConflictPoint(otherTrack, ConflictKind.Fork, steps * Step, steps * Step);
    }

    /// <summary>Where two lanes first cross; null if they do not.</summary>
    public ConflictPoint? Crossing(RoadLane mine, RoadLane theirs, Track otherTrack)
    {
        var (points, otherPoints) = (PointsOf(mine), PointsOf(theirs));
        for (var i = 0; i < points.Count; i++)
        {
            for (var j = 0; j < otherPoints.Count; j++)
            {
                if (Distance(points[i], otherPoints[j]) < Step)
                {
                    return new ConflictPoint(otherTrack, ConflictKind.Crossing, i * Step, j * Step);
                }
            }
        }

        return null;
    }

    private List<Point> PointsOf(RoadLane? lane) =>
        lane is null ? [] : sampled.TryGetValue(lane, out var points) ? points : sampled[lane] = Sample(lane);

    /// <summary>A point for each step of the lane's length, which need not be that of its shape.</summary>
    private static List<Point> Sample(RoadLane lane)
    {
        var shape = lane.Shape;
        var drawnLength = Enumerable.Range(0, Math.Max(0, shape.Count - 1)).Sum(i => Distance(shape[i], shape[i + 1]));
        var (points, stride, along) = (new List<Point>(), Step * drawnLength / lane.Length, 0.0);
        for (var i = 1; i < shape.Count; i++)
        {
            var (from, to) = (shape[i - 1], shape[i]);
            var length = Distance(from, to);
            for (; along < length && points.Count < MostPoints; along += stride)
            {
                var share = along / length;
                points.Add(new Point(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share)));
            }

            along -= length;
        }

        return points;
    }

    private static double Distance(Point one, Point other) =>
        Math.Sqrt((one.X - other.X) * (one.X - other.X) + (one.Y - other.Y) * (one.Y - other.Y));
}
