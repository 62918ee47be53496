using System.Runtime.CompilerServices;
using Stagecraft.Demand;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>
/// Krauss's rule: drive no faster than lets you stop in time, even if the vehicle ahead brakes hard. Speeds hold for a
/// whole second each.
/// </summary>
internal static class CarFollowing
{
    /// <summary>Metres driven after this second, when braking from a speed to a stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double StoppingDistance(this VehicleType type, double speed)
    {
        var distance = 0.0;
        for (speed -= type.Deceleration; speed > 0; speed -= type.Deceleration)
        {
            distance += speed;
        }

        return distance;
    }

    /// <summary>The highest speed, up to one wanted, from which it can stop within some metres.</summary>
    public static double ToStop(this VehicleType type, double wanted, double distance) =>
        type.Within(wanted, distance, reaction: 1);

    /// <summary>The highest speed, up to one wanted, that is safe some metres behind a vehicle's tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToFollow(this VehicleType type, double wanted, double distance, Vehicle leader) =>
        type.Within(wanted, distance - type.MinGap + type.BrakingOf(leader), type.TimeGap);

    /// <summary>Whether it can keep a speed some metres behind a vehicle's tail.</summary>
    public static bool IsSafe(this VehicleType type, double speed, double distance, Vehicle leader) =>
        distance >= type.MinGap
        && distance - type.MinGap + type.BrakingOf(leader) >= speed * type.TimeGap + type.StoppingDistance(speed);

    /// <summary>The highest speed, up to one wanted, from which it can be down to a limit some metres on.</summary>
    public static double ToSlow(this VehicleType type, double wanted, double distance, double limit)
    {
        var speed = limit;
        for (var seconds = 1; speed < wanted; seconds++)
        {
            var covering = distance / seconds + type.Deceleration * (seconds - 1) / 2;
            if (covering < speed + type.Deceleration)
            {
                return double.MinNative(wanted, double.MaxNative(speed, covering));
            }

            speed += type.Deceleration;
        }

        return wanted;
    }

    /// <summary>A driver expects the vehicle ahead to brake at least as well as their own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double BrakingOf(this VehicleType type, Vehicle leader) =>
        (leader.Type.Deceleration > type.Deceleration ? leader.Type : type).StoppingDistance(leader.Speed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Within(this VehicleType type, double wanted, double distance, double reaction)
    {
        if (distance >= wanted * reaction + type.StoppingDistance(wanted))
        {
            return wanted;
        }

        // Each further second of braking covers the speed, less what has been shed by then.
        var (speed, shed) = (distance / reaction, type.Deceleration);
        for (; speed > shed; shed += type.Deceleration)
        {
            distance += shed;
            speed = distance / ++reaction;
        }

        return double.MaxNative(0, speed);
    }
}
