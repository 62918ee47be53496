using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles.Driving;

/// <summary>How drivers keep out of the way of those who are already inside a junction.</summary>
internal static class JunctionConflicts
{
    /// <summary>
    /// Seconds after which a driver squeezes past one who stands in the way, so that no junction locks.
    /// </summary>
    private const int Patience = 4;

    /// <summary>The highest speed, up to one wanted, that the vehicles on the tracks that meet one allow.</summary>
    /// <param name="vehicle">The vehicle.</param>
    /// <param name="track">A track inside a junction that it is on or will come to.</param>
    /// <param name="toStart">Metres to that track's start; negative if it is on it.</param>
    /// <param name="speed">The speed wanted.</param>
    /// <param name="road">The other vehicles.</param>
    public static double SafeSpeed(Vehicle vehicle, Track track, double toStart, double speed, Road road)
    {
        // Until its last line, a vehicle is second to all who are inside; unless its stage is over, and it must clear.
        var isClearing = track.Gate!.IsInside
            && vehicle.Leg.Track.Gate is { } gate && road.Lights.At(gate) == Light.Red;
        var own = new Entry(vehicle, toStart, toStart < 0 || isClearing ? vehicle.Entered : double.PositiveInfinity);
        foreach (ref readonly var meeting in track.Meetings.AsSpan())
        {
            ref var column = ref road[meeting.Other];
            for (var other = column.Last; other is not null; other = other.Ahead)
            {
                speed = Beside(own, meeting, other, meeting.OtherAt - other.Tail, speed);
                if (speed < Vehicle.Crawl)
                {
                    vehicle.HeldBy ??= other;
                }
            }

            if (column.Leaver is { } leaver)
            {
                speed = Beside(own, meeting, leaver, meeting.OtherAt - column.LeaverTail, speed);
            }
        }

        return speed;
    }

    private static double Beside(
        in Entry own, in ConflictPoint meeting, Vehicle other, double tailToPlace, double speed)
    {
        var (vehicle, kind) = (own.Vehicle, own.Vehicle.Kind);
        var (toPlace, frontToPlace) = (own.ToStart + meeting.At, tailToPlace - other.Length);
        var isSecond = other.Entered < own.Turn;
        switch (meeting.Kind)
        {
            case ConflictKind.Crossing or ConflictKind.Merge when vehicle.Squeezes && other.IsStarting:
                return speed;
            case ConflictKind.Fork when tailToPlace > 0 && frontToPlace < toPlace:
            case ConflictKind.Merge when frontToPlace < toPlace:
                return kind.ToFollow(speed, toPlace - tailToPlace, other);
            case ConflictKind.Merge when own.ToStart >= 0 && isSecond:
                return kind.ToStop(speed, own.ToStart);
            case ConflictKind.Crossing when toPlace > ConflictPoint.HalfWidth && tailToPlace > -ConflictPoint.HalfWidth:
                var isInTheWay = frontToPlace < ConflictPoint.HalfWidth;
                vehicle.Squeezes |= isInTheWay && Math.Min(vehicle.Standing, other.Standing) > Patience
                    && vehicle.Leg.Track.Gate is not null && toPlace < vehicle.Space + ConflictPoint.HalfWidth;
                return isInTheWay || (isSecond && !other.Stands)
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
        var (kind, now) = (own.Vehicle.Kind, own.Vehicle.Speed);
        var (room, seconds) = (toCrossing - kind.MinGap, otherToClear / Math.Max(other.Speed, Vehicle.Crawl));
        var paced = now + Math.Max(0, 2 * (room / seconds - now) / seconds);
        var behindIt = room > otherToClear
            ? kind.ToFollow(speed, toCrossing - otherToClear, other)
            : kind.ToStop(speed, own.ToStart);
        return Math.Max(behindIt, kind.ToStop(Math.Min(speed, paced), room));
    }

    /// <summary>
    /// A vehicle some metres before a track. Those who entered the junction before its turn go first.
    /// </summary>
    private readonly record struct Entry(Vehicle Vehicle, double ToStart, double Turn);
}
