using Stagecraft.Networks;

namespace Stagecraft.Maps;

/// <summary>Geometry on the map. Bearings are degrees anticlockwise from east.</summary>
public static class PlaneGeometry
{
    /// <summary>Metres in a straight line.</summary>
    public static double DistanceTo(this Point from, Point to) => double.Hypot(to.X - from.X, to.Y - from.Y);

    /// <summary>Degrees, from -180 to 180.</summary>
    public static double BearingTo(this Point from, Point to) =>
        double.RadiansToDegrees(Math.Atan2(to.Y - from.Y, to.X - from.X));

    /// <summary>The point some metres away on a bearing.</summary>
    public static Point Moved(this Point from, double bearing, double metres)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(bearing));
        return new Point(from.X + metres * cos, from.Y + metres * sin);
    }

    /// <summary>Degrees between two bearings, from 0 to 180.</summary>
    public static double AngleBetween(double one, double other) => Math.Abs(Math.IEEERemainder(one - other, 360));

    /// <summary>Degrees round a square junction, from the arm that a turn comes by to the one it leaves by.</summary>
    public static double TurnAngle(Turn turn) => turn switch
    {
        Turn.Left => -90,
        Turn.Right => 90,
        Turn.UTurn => 0,
        _ => 180,
    };

    /// <summary>Metres along a line.</summary>
    public static double LengthOf(IReadOnlyList<Point> line) => line.Zip(line.Skip(1), DistanceTo).Sum();

    /// <summary>The part of a line between two distances from its start.</summary>
    public static List<Point> Part(IReadOnlyList<Point> line, double from, double to)
    {
        var (part, passed) = (new List<Point>(), 0.0);
        foreach (var (start, end) in line.Zip(line.Skip(1)))
        {
            var (bearing, length) = (start.BearingTo(end), start.DistanceTo(end));
            if (passed + length > from && passed < to)
            {
                if (part.Count == 0)
                {
                    part.Add(start.Moved(bearing, from - passed));
                }

                part.Add(start.Moved(bearing, Math.Min(length, to - passed)));
            }

            passed += length;
        }

        return part;
    }
}
