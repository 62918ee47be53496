using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;

namespace Stagecraft.Meso.Driving;

/// <summary>When and how fast a vehicle reaches the end of its lane, given only the vehicle before it.</summary>
/// <param name="Time">Seconds on the common clock.</param>
/// <param name="Speed">Metres a second.</param>
internal readonly record struct Following(double Time, double Speed)
{
    /// <summary>Metres a second squared at which a driver who sees a wait ahead slows down.</summary>
    private const double GentleBraking = 1;

    /// <summary>One that comes too soon leaves a headway later, faster by its longer run-up.</summary>
    public static Following Of(MesoVehicle vehicle, LaneQueue queue, Priority priority)
    {
        var (driver, connector) = (vehicle.Driver, vehicle.Option.Connector);
        var looks = priority == Priority.GivesWay && connector.Foes.Length > 0;
        var top = looks ? double.MinNative(vehicle.TopSpeed, connector.Discharge.LookingSpeed) : vehicle.TopSpeed;
        var reachable = Math.Sqrt(queue.LastSpeed * queue.LastSpeed + 2 * driver.Acceleration * driver.Space);
        var speed = double.MinNative(top, reachable);

        // One that starts its trip from a stand has room once the one before has driven its own length.
        var headway = connector.Discharge.Headway(driver, speed > 0 ? speed : reachable, priority);
        var time = queue.LastDeparture + queue.ExtraHeadway + vehicle.HeadwayFactor * headway;
        return time > vehicle.Ready ? new(time, speed) : new(vehicle.Ready, double.MinNative(top, vehicle.ReadySpeed));
    }

    /// <summary>The speed to which the driver has braked, so as to reach the line some seconds later.</summary>
    public double SpeedAfter(double seconds) =>
        seconds > 0 ? double.MaxNative(0, Speed - Math.Sqrt(2 * GentleBraking * Speed * seconds)) : Speed;
}
