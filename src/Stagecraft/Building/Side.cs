using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Building;

/// <summary>Where an arm lies from the middle of its junction. These go round anticlockwise, as bearings do.</summary>
internal enum Side
{
    East,
    North,
    West,
    South,
}

internal static class Sides
{
    public static double Bearing(this Side side) => 90 * (int)side;

    /// <summary>The side by which a turn from this one leaves.</summary>
    public static Side After(this Side side, Turn turn) =>
        (Side)(((int)side + 4 + (int)PlaneGeometry.Sweep(turn) / 90) % 4);

    /// <summary>Its signal group's id.</summary>
    public static string Letter(this Side side) => side.ToString()[..1];
}
