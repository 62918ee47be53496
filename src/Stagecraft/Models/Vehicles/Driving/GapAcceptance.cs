using Stagecraft.Plans;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Whether a driver who gives way can get across before, or after, all who have priority.</summary>
internal static class GapAcceptance
{
    /// <summary>Seconds that must lie between two vehicles.</summary>
    private const double LeastGap = 1;

    /// <summary>Metres up the road that a driver watches.</summary>
    private const double LookDistance = 120;

    /// <summary>Seconds of standing after which a driver expects others to brake as hard as they can.</summary>
    private const double TimeToImpatience = 90;

    /// <summary>Seconds after which, of equals who wait for each other, the one who came first goes.</summary>
    private const int WaitAmongEquals = 2;

    /// <param name="vehicle">The one that gives way.</param>
    /// <param name="track">The track that it wants to enter.</param>
    /// <param name="distance">Metres to its waiting line.</param>
    /// <param name="traffic">The other vehicles.</param>
    public static bool HasGap(Vehicle vehicle, Track track, double distance, TrafficState traffic)
    {
        // A driver who will have another ahead does not count on speeding up across the junction.
        var own = Passage.Of(vehicle, track, distance, isLed: traffic[track.Line!.Exit].Last is not null);
        foreach (var foe in track.Line.Foes)
        {
            if (traffic.Signals.At(foe.Line!) != SignalState.Red
                && MeetsFoe(own, foe, foe, 0, TrafficState.MostTracks, traffic))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Looks at the tracks that lead into one, which starts some metres before the foe's line.</summary>
    private static bool MeetsFoe(in Passage own, Track foe, Track track, double toFoe, int tracks, TrafficState traffic)
    {
        foreach (var source in track.Sources)
        {
            var toStart = toFoe + source.Length;
            for (var other = traffic[source].First; other is not null; other = other.Behind)
            {
                var distance = toStart - other.Position;
                if (distance > LookDistance || (other.Stands && other.Ahead is not null))
                {
                    break;
                }

                // One who waits for room lets others cross, but does not let them take that room.
                var letsOthersCross = other.KeepsClear && foe.Line!.Exit != own.Line.Exit;
                if (!letsOthersCross
                    && IsComing(other, foe, distance, traffic)
                    && Overlap(own, Passage.Of(other, foe, distance)))
                {
                    return true;
                }
            }

            var isOpen = source.Line is not { IsInside: false } line || traffic.Signals.At(line) is SignalState.Green;
            if (toStart < LookDistance && isOpen && tracks > 1
                && MeetsFoe(own, foe, source, toStart, tracks - 1, traffic))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsComing(Vehicle other, Track foe, double distance, TrafficState traffic)
    {
        var ahead = other.Leg.Track.Length - other.Position;
        for (var leg = other.Leg.Next; leg is not null && ahead < distance + 1; leg = leg.Next)
        {
            if (leg.Track.Line is { } line && !LookAhead.MayPass(other, line, ahead, traffic))
            {
                return false;
            }

            if (leg.Track == foe)
            {
                return !other.Stands || !IsBlocked(foe, traffic);
            }

            ahead += leg.Track.Length;
        }

        return false;
    }

    /// <summary>Whether a vehicle stands on a track, or where another one has yet to part from it.</summary>
    private static bool IsBlocked(Track track, TrafficState traffic)
    {
        foreach (ref readonly var conflict in track.Conflicts.AsSpan())
        {
            if (conflict.Kind == ConflictKind.Fork
                && traffic[conflict.Other].Last is { Stands: true } turner && turner.Tail < conflict.OtherAt)
            {
                return true;
            }
        }

        return traffic[track].Last is { Stands: true };
    }

    private static bool Overlap(in Passage own, in Passage other)
    {
        var (vehicle, foe) = (own.Vehicle, other.Vehicle);
        if (own.Line.RightOfWay == RightOfWay.Equal
            && foe.Standing > WaitAmongEquals && vehicle.Standing >= foe.Standing)
        {
            return false;
        }

        var merges = own.Line.Exit == other.Line.Exit;
        if (other.Leaves < own.Arrives)
        {
            return merges && own.Arrives - other.Leaves < LeastGap;
        }

        // The longer a driver has waited, the harder it expects a foe to brake. One that could stop comes much later.
        var impatience = Math.Min(1, vehicle.Standing / TimeToImpatience);
        var canStop = foe.Speed * foe.Speed <= 2 * impatience * foe.Type.Deceleration * other.Distance;
        var foeDelay = canStop ? 30 * impatience : 0;
        var braked = foe.Speed * foe.Speed - 2 * foe.Type.Deceleration * other.Distance;
        return other.Arrives + foeDelay <= own.Leaves + LeastGap || (merges && braked >= own.Speed * own.Speed);
    }

    /// <summary>When a vehicle would reach a waiting line and be clear of the junction, in seconds from now.</summary>
    private readonly record struct Passage(
        Vehicle Vehicle, WaitingLine Line, double Distance, double Arrives, double Leaves, double Speed)
    {
        public static Passage Of(Vehicle vehicle, Track track, double distance, bool isLed = false)
        {
            var (line, top, gain) = (track.Line!, vehicle.WantedOn(track), vehicle.Type.Acceleration);
            var now = Math.Min(vehicle.Speed + gain, vehicle.WantedOn(vehicle.Leg.Track));
            var atGate = Math.Min(top, Math.Sqrt(now * now + 2 * gain * distance));
            var atExit = Math.Min(isLed ? now : top, Math.Sqrt(atGate * atGate + 2 * gain * line.Span));
            var rate = atGate > now ? gain : vehicle.Type.Deceleration;
            var arrives = (distance + (atGate - now) * (atGate - now) / (2 * rate)) / Math.Max(now, atGate);
            var leaves = arrives + (line.Span + vehicle.Length) * 2 / (atGate + atExit);
            return new Passage(vehicle, line, distance, arrives, leaves, atExit);
        }
    }
}
