namespace Stagecraft.Reports.Svg;

/// <summary>A place in a drawing.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public Pixel Moved(double right, double down) => new(X + right, Y + down);

    /// <summary>Moved along a bearing, in degrees anticlockwise from the right.</summary>
    public Pixel Towards(double bearing, double pixels)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(bearing));
        return Moved(pixels * cos, -pixels * sin);
    }

    public double BearingTo(Pixel other) => double.RadiansToDegrees(Math.Atan2(Y - other.Y, other.X - X));

    public double DistanceTo(Pixel other) => double.Hypot(other.X - X, other.Y - Y);
}
