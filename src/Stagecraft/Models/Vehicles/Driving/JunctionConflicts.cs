using Stagecraft.Plans;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>How drivers keep out of the way of those who are already inside a junction.</summary>
internal static class JunctionConflicts
{
    /// <summary>
    /// Seconds after which a driver squeezes past one who stands in the way, so that no junction locks.
    /// </summary>
    private const int LongestWait = 4;

    /// <summary>The highest speed, up to one wanted, that the vehicles on the tracks that meet one allow.</summary>
    /// <param name="vehicle">The vehicle.</param>
    /// <param name="track">A track inside a junction that it is on or will come to.</param>
    /// <param name="toStart">Metres to that track's start; negative if it is on it.</param>
    /// <param name="speed">The speed wanted.</param>
    /// <param name="traffic">The other vehicles.</param>
    public static double SafeSpeed(Vehicle vehicle, Track track, double toStart, double speed, TrafficState traffic)
    {
        // A vehicle that has yet to enter this track gives way to all inside, unless its signal has turned red.
        var isClearing = track.Line!.IsInside
            && vehicle.Leg.Track.Line is { } line && traffic.Signals.At(line) == SignalState.Red;
        var own = new Entry(vehicle, toStart, toStart < 0 || isClearing ? vehicle.Entered : double.PositiveInfinity);
        foreach (ref readonly var conflict in track.Conflicts.AsSpan())
        {
            ref var onTrack = ref traffic[conflict.Other];
            for (var other = onTrack.Last; other is not null; other = other.Ahead)
            {
                speed = SpeedAtConflict(own, conflict, other, conflict.OtherAt - other.Tail, speed);
                if (speed < Vehicle.StandingSpeed)
                {
                    vehicle.HeldBy ??= other;
                }
            }

            if (onTrack.Exiting is { } exiting)
            {
                speed = SpeedAtConflict(own, conflict, exiting, conflict.OtherAt - onTrack.ExitingTail, speed);
            }
        }

        return speed;
    }

    private static double SpeedAtConflict(
        in Entry own, in ConflictPoint conflict, Vehicle other, double tailToPlace, double speed)
    {
        var (vehicle, type) = (own.Vehicle, own.Vehicle.Type);
        var (toPlace, frontToPlace) = (own.ToStart + conflict.At, tailToPlace - other.Length);
        var otherWasFirst = other.Entered < own.Entered;
        switch (conflict.Kind)
        {
            case ConflictKind.Crossing or ConflictKind.Merge when vehicle.Squeezes && other.IsStarting:
                return speed;
            case ConflictKind.Fork when tailToPlace > 0 && frontToPlace < toPlace:
            case ConflictKind.Merge when frontToPlace < toPlace:
                return type.ToFollow(speed, toPlace - tailToPlace, other);
            case ConflictKind.Merge when own.ToStart >= 0 && otherWasFirst:
                return type.ToStop(speed, own.ToStart);
            case ConflictKind.Crossing when toPlace > ConflictPoint.HalfWidth && tailToPlace > -ConflictPoint.HalfWidth:
                var isInTheWay = frontToPlace < ConflictPoint.HalfWidth;
                vehicle.Squeezes |= isInTheWay && Math.Min(vehicle.Standing, other.Standing) > LongestWait
                    && vehicle.Leg.Track.Line is not null && toPlace < vehicle.Space + ConflictPoint.HalfWidth;
                return isInTheWay || (otherWasFirst && !other.Stands)
                    ? Crossing(
                        own, speed, toPlace - ConflictPoint.HalfWidth, other, tailToPlace + ConflictPoint.HalfWidth)
                    : speed;
            default:
                return speed;
        }
    }

    /// <summary>
    /// A driver aims to reach a crossing just as the other has cleared it, and can always stop short.
    /// </summary>
    private static double Crossing(in Entry own, double speed, double toCrossing, Vehicle other, double otherToClear)
    {
        var (type, now) = (own.Vehicle.Type, own.Vehicle.Speed);
        var (room, seconds) = (toCrossing - type.MinGap, otherToClear / Math.Max(other.Speed, Vehicle.StandingSpeed));
        var paced = now + Math.Max(0, 2 * (room / seconds - now) / seconds);
        var behindIt = room > otherToClear
            ? type.ToFollow(speed, toCrossing - otherToClear, other)
            : type.ToStop(speed, own.ToStart);
        return Math.Max(behindIt, type.ToStop(Math.Min(speed, paced), room));
    }

    /// <summary>
    /// A vehicle some metres before a track, with the time at which it counts as having entered the junction.
    /// </summary>
    private readonly record struct Entry(Vehicle Vehicle, double ToStart, double Entered);
}
