using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Networks;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Finds from their shapes where the lanes inside a node part, cross and join.</summary>
internal static class ConflictPointMapping
{
    /// <summary>Metres between the middles of two lanes at which vehicles can pass each other.</summary>
    private const double Apart = 2.5;

    /// <summary>Metres between the points that are compared.</summary>
    private const double Step = 0.5;

    /// <summary>Where two links from one lane have drawn apart.</summary>
    public static ConflictPoint Fork(Link link, Link other, Track otherTrack)
    {
        var together = link.Via is { } mine && other.Via is { } theirs
            ? PointsOf(mine).Zip(PointsOf(theirs), Distance).TakeWhile(distance => distance < Apart).Count() * Step
            : 0;
        return new ConflictPoint(otherTrack, ConflictKind.Fork, together, together);
    }

    /// <summary>Where two lanes cross, if they do.</summary>
    public static IEnumerable<ConflictPoint> Crossing(Lane mine, Lane theirs, Track otherTrack)
    {
        var otherPoints = PointsOf(theirs).Index().ToList();
        var crossings =
            from point in PointsOf(mine).Index()
            from otherPoint in otherPoints
            where Distance(point.Item, otherPoint.Item) < Step
            select new ConflictPoint(otherTrack, ConflictKind.Crossing, point.Index * Step, otherPoint.Index * Step);
        return crossings.Take(1);
    }

    /// <summary>A point for each step of the lane's length, which need not be that of its shape.</summary>
    private static IEnumerable<Point> PointsOf(Lane lane)
    {
        const int Most = 400;
        var segments = lane.Shape.Zip(lane.Shape.Skip(1)).ToList();
        var stride = Step * segments.Sum(segment => Distance(segment.First, segment.Second)) / lane.Length;
        var (along, count) = (0.0, 0);
        foreach (var (from, to) in segments)
        {
            var length = Distance(from, to);
            for (; along < length && count < Most; along += stride, count++)
            {
                var share = along / length;
                yield return new Point(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
            }

            along -= length;
        }
    }

    private static double Distance(Point one, Point other) =>
        Math.Sqrt((one.X - other.X) * (one.X - other.X) + (one.Y - other.Y) * (one.Y - other.Y));
}
