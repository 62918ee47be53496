using System.Runtime.CompilerServices;
using Stagecraft.Plans;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Looks along a vehicle's route for all that could make it brake.</summary>
internal static class LookAhead
{
    /// <summary>Metres from a give-way line within which a driver can see whether the way is free.</summary>
    private const double SightDistance = 4.5;

    /// <summary>Metres before a signal's line, and before any other, at which a driver stops.</summary>
    private const double GapToSignal = 1, GapToLine = 0.1;

    /// <summary>The highest speed that is safe in the coming second.</summary>
    public static double SafeSpeed(Vehicle vehicle, TrafficState traffic)
    {
        var (type, leg) = (vehicle.Type, vehicle.Leg);
        var speed = double.MinNative(vehicle.Speed + type.Acceleration, vehicle.WantedOn(leg.Track));
        if (vehicle.Ahead is { } ahead)
        {
            speed = type.ToFollow(speed, ahead.Tail - vehicle.Position, ahead);
        }

        (vehicle.KeepsClear, vehicle.HeldBy) = (false, null);
        var horizon = speed * (1 + type.TimeGap) + type.StoppingDistance(speed) + 2 * vehicle.Space;
        var toEnd = leg.Track.Length - vehicle.Position;
        return speed < Vehicle.StandingSpeed / 10 ? 0
            : toEnd > horizon && leg.Track.Line is null ? speed
            : Beyond(vehicle, traffic, speed, horizon);
    }

    /// <summary>Whether a signal, or the lack of one, lets a vehicle some metres from it drive on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayPass(Vehicle vehicle, WaitingLine line, double distance, TrafficState traffic) =>
        line.IsInside || traffic.Signals.At(line) switch
        {
            SignalState.Red => false,
            SignalState.Yellow => !CanStop(vehicle, distance),
            _ => true,
        };

    private static double Beyond(Vehicle vehicle, TrafficState traffic, double speed, double horizon)
    {
        var (type, leg) = (vehicle.Type, vehicle.Leg);
        for (var toStart = -vehicle.Position; ; leg = leg.Next)
        {
            var track = leg.Track;
            if (traffic[track].Exiting is { } exiting)
            {
                speed = type.ToFollow(speed, toStart + traffic[track].ExitingTail, exiting);
            }

            speed = track.Line is null ? speed : JunctionConflicts.SafeSpeed(vehicle, track, toStart, speed, traffic);
            toStart += track.Length;
            if (toStart > horizon || leg.EndsRoute)
            {
                return speed;
            }

            if (leg.Next is null)
            {
                return type.ToStop(speed, toStart - GapToLine);
            }

            var next = leg.Next.Track;
            if (traffic[next].Last is { } last)
            {
                speed = type.ToFollow(speed, toStart + last.Tail, last);
            }

            if (next.Line is { } line && MustWait(vehicle, leg.Next, line, toStart, traffic))
            {
                var atSignal = !line.IsInside && traffic.Signals.At(line) != SignalState.GiveWay;
                return type.ToStop(speed, toStart - (atSignal ? GapToSignal : GapToLine));
            }

            speed = type.ToSlow(speed, toStart, vehicle.WantedOn(next));
        }
    }

    private static bool MustWait(
        Vehicle vehicle, RouteLeg beyond, WaitingLine line, double distance, TrafficState traffic)
    {
        if (!MayPass(vehicle, line, distance, traffic))
        {
            return true;
        }

        if (!CanStop(vehicle, distance))
        {
            return false;
        }

        if (line.KeepsClear && !KeepClear.HasRoomBeyond(vehicle, beyond, traffic))
        {
            vehicle.KeepsClear = true;
            return true;
        }

        var light = traffic.Signals.At(line);
        if (line.GivesWayLater || (light == SignalState.Green && !line.IsInside))
        {
            return false;
        }

        var checksForGap = light is SignalState.GiveWay or SignalState.Red;
        var hasToHalt = line.RightOfWay == RightOfWay.Stop && !line.IsInside && vehicle.Standing == 0
            && vehicle.Speed > vehicle.Type.Acceleration / 2;
        return (checksForGap && distance > SightDistance) || hasToHalt
            || !GapAcceptance.HasGap(vehicle, beyond.Track, distance, traffic);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanStop(Vehicle vehicle, double distance) =>
        distance >= vehicle.Type.StoppingDistance(vehicle.Speed);
}
