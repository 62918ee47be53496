using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Drivers stay out of a junction that they could not leave.</summary>
internal static class KeepClear
{
    /// <summary>Metres beyond a junction within which a driver looks for the end of a queue.</summary>
    private const double View = 100;

    /// <summary>Whether a vehicle will fit beyond a junction, once all that moves there has closed up.</summary>
    public static bool HasRoomBeyond(Vehicle vehicle, Leg inside, Road road)
    {
        var room = -vehicle.Space;
        for (var ahead = vehicle.Ahead; ahead is not null; ahead = ahead.Ahead)
        {
            room -= ahead.Stands ? 0 : ahead.Space;
        }

        var leg = inside;
        for (; leg!.Track.Gate is not null; leg = leg.Next)
        {
            room -= road[leg.Track].Space;
        }

        for (; leg is not null; leg = leg.Next)
        {
            ref var column = ref road[leg.Track];
            if (QueueEnd(vehicle, leg.Track, column, road) is { } metres)
            {
                return room + metres >= 0;
            }

            room += (leg.Track.Gate is null ? leg.Track.Length : 0) - column.Space;
            if (room >= 0)
            {
                return true;
            }
        }

        return true;
    }

    /// <summary>Metres of a track that are free up to a red light or a standing vehicle; null if it has none.</summary>
    private static double? QueueEnd(Vehicle vehicle, Track track, in LaneVehicles column, Road road)
    {
        if (track.Gate is { } gate)
        {
            return !gate.IsInside && road.Lights.At(gate) <= Light.Yellow ? 0
                : column.Last is { Stands: true } turner ? turner.Tail
                : null;
        }

        // A driver who waits needs a second to see that the queue has begun to move.
        if (vehicle.Stands && column is { Last: null, Leaver.IsStarting: true })
        {
            return column.LeaverTail;
        }

        var moving = 0.0;
        for (var other = column.Last; other is not null && other.Tail < View; other = other.Ahead)
        {
            if (other.Stands)
            {
                return other.Tail - moving;
            }

            moving += other.Space;
        }

        return null;
    }
}
