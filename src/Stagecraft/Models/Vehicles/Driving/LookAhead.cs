using System.Runtime.CompilerServices;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Looks along a vehicle's route for all that could make it brake.</summary>
internal static class LookAhead
{
    /// <summary>Metres from a give-way line within which a driver can see whether the way is free.</summary>
    private const double Sight = 4.5;

    /// <summary>Metres before a signal's line, and before any other, at which a driver stops.</summary>
    private const double AtSignal = 1, AtLine = 0.1;

    /// <summary>The highest speed that is safe in the coming second.</summary>
    public static double SafeSpeed(Vehicle vehicle, Road road)
    {
        var (kind, leg) = (vehicle.Kind, vehicle.Leg);
        var speed = double.MinNative(vehicle.Speed + kind.Acceleration, vehicle.WantedOn(leg.Track));
        if (vehicle.Ahead is { } ahead)
        {
            speed = kind.ToFollow(speed, ahead.Tail - vehicle.Position, ahead);
        }

        (vehicle.KeepsClear, vehicle.HeldBy) = (false, null);
        var horizon = speed * (1 + kind.Tau) + kind.StoppingDistance(speed) + 2 * vehicle.Space;
        var toEnd = leg.Track.Length - vehicle.Position;
        return speed < Vehicle.Crawl / 10 ? 0
            : toEnd > horizon && leg.Track.Gate is null ? speed
            : Beyond(vehicle, road, speed, horizon);
    }

    /// <summary>Whether a signal, or the lack of one, lets a vehicle some metres from it drive on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayPass(Vehicle vehicle, WaitingLine gate, double distance, Road road) =>
        gate.IsInside || road.Lights.At(gate) switch
        {
            Light.Red => false,
            Light.Yellow => !CanStop(vehicle, distance),
            _ => true,
        };

    private static double Beyond(Vehicle vehicle, Road road, double speed, double horizon)
    {
        var (kind, leg) = (vehicle.Kind, vehicle.Leg);
        for (var toStart = -vehicle.Position; ; leg = leg.Next)
        {
            var track = leg.Track;
            if (road[track].Leaver is { } leaver)
            {
                speed = kind.ToFollow(speed, toStart + road[track].LeaverTail, leaver);
            }

            speed = track.Gate is null ? speed : JunctionConflicts.SafeSpeed(vehicle, track, toStart, speed, road);
            toStart += track.Length;
            if (toStart > horizon || leg.EndsRoute)
            {
                return speed;
            }

            if (leg.Next is null)
            {
                return kind.ToStop(speed, toStart - AtLine);
            }

            var next = leg.Next.Track;
            if (road[next].Last is { } last)
            {
                speed = kind.ToFollow(speed, toStart + last.Tail, last);
            }

            if (next.Gate is { } gate && MustWait(vehicle, leg.Next, gate, toStart, road))
            {
                var atSignal = !gate.IsInside && road.Lights.At(gate) != Light.GiveWay;
                return kind.ToStop(speed, toStart - (atSignal ? AtSignal : AtLine));
            }

            speed = kind.ToSlow(speed, toStart, vehicle.WantedOn(next));
        }
    }

    private static bool MustWait(Vehicle vehicle, Leg beyond, WaitingLine gate, double distance, Road road)
    {
        if (!MayPass(vehicle, gate, distance, road))
        {
            return true;
        }

        if (!CanStop(vehicle, distance))
        {
            return false;
        }

        if (gate.KeepsClear && !KeepClear.HasRoomBeyond(vehicle, beyond, road))
        {
            vehicle.KeepsClear = true;
            return true;
        }

        var light = road.Lights.At(gate);
        if (gate.GivesWayLater || (light == Light.Green && !gate.IsInside))
        {
            return false;
        }

        var looks = light is Light.GiveWay or Light.Red;
        var hasToHalt = gate.Precedence == Precedence.Stop && !gate.IsInside && vehicle.Standing == 0
            && vehicle.Speed > vehicle.Kind.Acceleration / 2;
        return (looks && distance > Sight) || hasToHalt
            || !GapChoice.AreWideEnough(vehicle, beyond.Track, distance, road);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanStop(Vehicle vehicle, double distance) =>
        distance >= vehicle.Kind.StoppingDistance(vehicle.Speed);
}
