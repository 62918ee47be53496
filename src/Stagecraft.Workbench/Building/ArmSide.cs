using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Workbench.Building;

/// <summary>Where an arm lies from the middle of its junction. These go round anticlockwise, as bearings do.</summary>
internal enum ArmSide
{
    East,
    North,
    West,
    South,
}

internal static class ArmSides
{
    public static double Bearing(this ArmSide side) => 90 * (int)side;

    /// <summary>The side by which a turn from this one leaves.</summary>
    public static ArmSide After(this ArmSide side, Turn turn) =>
        (ArmSide)(((int)side + 4 + (int)PlaneGeometry.TurnAngle(turn) / 90) % 4);

    /// <summary>Its signal group's id.</summary>
    public static string Letter(this ArmSide side) => side.ToString()[..1];
}
