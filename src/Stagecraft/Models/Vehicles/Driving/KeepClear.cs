using Stagecraft.Plans;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Drivers stay out of a junction that they could not leave.</summary>
internal static class KeepClear
{
    /// <summary>Metres beyond a junction within which a driver looks for the end of a queue.</summary>
    private const double LookDistance = 100;

    /// <summary>Whether a vehicle will fit beyond a junction, once all that moves there has closed up.</summary>
    public static bool HasRoomBeyond(Vehicle vehicle, RouteLeg inside, TrafficState traffic)
    {
        var room = -vehicle.Space;
        for (var ahead = vehicle.Ahead; ahead is not null; ahead = ahead.Ahead)
        {
            room -= ahead.Stands ? 0 : ahead.Space;
        }

        var leg = inside;
        for (; leg!.Track.Line is not null; leg = leg.Next)
        {
            room -= traffic[leg.Track].Space;
        }

        for (; leg is not null; leg = leg.Next)
        {
            ref var onTrack = ref traffic[leg.Track];
            if (QueueEnd(vehicle, leg.Track, onTrack, traffic) is { } metres)
            {
                return room + metres >= 0;
            }

            room += (leg.Track.Line is null ? leg.Track.Length : 0) - onTrack.Space;
            if (room >= 0)
            {
                return true;
            }
        }

        return true;
    }

    /// <summary>Metres of a track that are free up to a red light or a standing vehicle; null if it has none.</summary>
    private static double? QueueEnd(Vehicle vehicle, Track track, in TrackVehicles onTrack, TrafficState traffic)
    {
        if (track.Line is { } line)
        {
            return !line.IsInside && traffic.Signals.At(line) <= SignalState.Yellow ? 0
                : onTrack.Last is { Stands: true } turner ? turner.Tail
                : null;
        }

        // A driver who waits needs a second to see that the queue has begun to move.
        if (vehicle.Stands && onTrack is { Last: null, Exiting.IsStarting: true })
        {
            return onTrack.ExitingTail;
        }

        var moving = 0.0;
        for (var other = onTrack.Last; other is not null && other.Tail < LookDistance; other = other.Ahead)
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
