using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Roads;

namespace Stagecraft.Meso.Driving;

/// <summary>How long a vehicle takes from the end of one lane to the end of the next, if nothing holds it up.</summary>
internal static class Travel
{
    /// <summary>Moves a vehicle that leaves its lane into the next, and works out when it can leave that.</summary>
    /// <param name="option">The next lane.</param>
    /// <param name="vehicle">The vehicle.</param>
    /// <param name="now">Seconds on the common clock.</param>
    /// <param name="speed">Metres a second at which it leaves.</param>
    public static void Into(LaneOption option, MesoVehicle vehicle, double now, double speed)
    {
        var (across, lane) = (vehicle.Option.Connector, option.Lane);
        vehicle.Take(option);
        (vehicle.Ready, vehicle.ReadySpeed) = (now, speed);
        Drive(vehicle, across.Length, across.Limit);
        Drive(vehicle, across.ChangesLane ? 0 : lane.Length, lane.Limit);
        Brake(vehicle, option.Connector);
        if (vehicle.HaltsMade < vehicle.Route.Halts.Length)
        {
            Halt(vehicle);
        }
    }

    /// <summary>Metres a second that it keeps on average under a limit.</summary>
    private static double PaceOf(MesoVehicle vehicle, double limit)
    {
        var wanted = vehicle.Wanted(limit);
        return double.MaxNative(wanted / 2, wanted - vehicle.Driver.SpeedShortfall);
    }

    /// <summary>It speeds up evenly, for as long as it is slower than it wants.</summary>
    private static void Drive(MesoVehicle vehicle, double metres, double limit)
    {
        if (metres == 0)
        {
            return;
        }

        var (wanted, gain) = (vehicle.Wanted(limit), vehicle.Driver.Acceleration);
        var pace = PaceOf(vehicle, limit);
        var from = double.MinNative(vehicle.ReadySpeed, pace);
        var to = double.MinNative(pace, Math.Sqrt(from * from + 2 * gain * metres));
        var speedingUp = (to - from) / gain;
        var seconds = speedingUp + (metres - speedingUp * (from + to) / 2) / to;

        // SUMO's drivers have each second's new speed from its start, which gains them half a second's driving.
        vehicle.Ready += double.MaxNative(metres / pace, seconds - (to - from) / (2 * pace));
        vehicle.Unhindered += metres / wanted;
        vehicle.Driven += metres;
        vehicle.ReadySpeed = to;
    }

    /// <summary>It slows down for a turn, and to look where it has to give way.</summary>
    private static void Brake(MesoVehicle vehicle, Connector ahead)
    {
        var (from, to) = (vehicle.ReadySpeed, vehicle.Wanted(ahead.Limit));
        if (ahead is { RightOfWay: not RightOfWay.Major, Signal.IsNone: true })
        {
            to = double.MinNative(to, ahead.Discharge.LookingSpeed);
        }

        vehicle.TopSpeed = double.MinNative(to, PaceOf(vehicle, ahead.From.Limit));
        if (to < from)
        {
            vehicle.Ready += (from - to) * (from - to) / (2 * vehicle.Driver.Type.Deceleration * from);
            vehicle.ReadySpeed = to;
        }
    }

    /// <summary>
    /// A planned stop holds up all that is behind it in its lane, and is no loss to the vehicle itself.
    /// </summary>
    private static void Halt(MesoVehicle vehicle)
    {
        var halts = vehicle.Route.Halts;
        while (vehicle.HaltsMade < halts.Length && halts[vehicle.HaltsMade].Metres <= vehicle.Driven)
        {
            var halt = halts[vehicle.HaltsMade++];
            var seconds = Math.Max(halt.Seconds, vehicle.Due + halt.Until - vehicle.Ready);
            var (gain, loss) = (vehicle.Driver.Acceleration, vehicle.Driver.Type.Deceleration);
            vehicle.Ready += seconds + vehicle.ReadySpeed / (2 * gain) + vehicle.ReadySpeed / (2 * loss);
            vehicle.Unhindered += seconds;
        }
    }
}
