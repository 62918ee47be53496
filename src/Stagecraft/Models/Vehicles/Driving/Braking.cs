using System.Runtime.CompilerServices;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles.Driving;

/// <summary>
/// Krauss's rule: drive no faster than lets you stop in time, even if the vehicle ahead brakes hard. Speeds hold for a
/// whole second each.
/// </summary>
internal static class Braking
{
    /// <summary>Metres driven after this second, when braking from a speed to a stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double StoppingDistance(this VehicleKind kind, double speed)
    {
        var distance = 0.0;
        for (speed -= kind.Deceleration; speed > 0; speed -= kind.Deceleration)
        {
            distance += speed;
        }

        return distance;
    }

    /// <summary>The highest speed, up to one wanted, from which it can stop within some metres.</summary>
    public static double ToStop(this VehicleKind kind, double wanted, double distance) =>
        kind.Within(wanted, distance, reaction: 1);

    /// <summary>The highest speed, up to one wanted, that is safe some metres behind a vehicle's tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToFollow(this VehicleKind kind, double wanted, double distance, Vehicle leader) =>
        kind.Within(wanted, distance - kind.MinGap + kind.LeadOf(leader), kind.Tau);

    /// <summary>Whether it can keep a speed some metres behind a vehicle's tail.</summary>
    public static bool IsSafe(this VehicleKind kind, double speed, double distance, Vehicle leader) =>
        distance >= kind.MinGap
        && distance - kind.MinGap + kind.LeadOf(leader) >= speed * kind.Tau + kind.StoppingDistance(speed);

    /// <summary>The highest speed, up to one wanted, from which it can be down to a limit some metres on.</summary>
    public static double ToSlow(this VehicleKind kind, double wanted, double distance, double limit)
    {
        var speed = limit;
        for (var seconds = 1; speed < wanted; seconds++)
        {
            var covering = distance / seconds + kind.Deceleration * (seconds - 1) / 2;
            if (covering < speed + kind.Deceleration)
            {
                return double.MinNative(wanted, double.MaxNative(speed, covering));
            }

            speed += kind.Deceleration;
        }

        return wanted;
    }

    /// <summary>A driver expects the vehicle ahead to brake at least as well as their own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LeadOf(this VehicleKind kind, Vehicle leader) =>
        (leader.Kind.Deceleration > kind.Deceleration ? leader.Kind : kind).StoppingDistance(leader.Speed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Within(this VehicleKind kind, double wanted, double distance, double reaction)
    {
        if (distance >= wanted * reaction + kind.StoppingDistance(wanted))
        {
            return wanted;
        }

        // Each further second of braking covers the speed, less what has been shed by then.
        var (speed, shed) = (distance / reaction, kind.Deceleration);
        for (; speed > shed; shed += kind.Deceleration)
        {
            distance += shed;
            speed = distance / ++reaction;
        }

        return double.MaxNative(0, speed);
    }
}
