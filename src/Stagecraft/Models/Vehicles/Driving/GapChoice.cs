using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Whether a driver who gives way can get across before, or after, all who have priority.</summary>
internal static class GapChoice
{
    /// <summary>Seconds that must lie between two vehicles.</summary>
    private const double Margin = 1;

    /// <summary>Metres up the road that a driver watches.</summary>
    private const double View = 120;

    /// <summary>Seconds of standing after which a driver expects others to brake as hard as they can.</summary>
    private const double Patience = 90;

    /// <summary>Seconds after which, of equals who wait for each other, the one who came first goes.</summary>
    private const int Politeness = 2;

    /// <param name="vehicle">The one that gives way.</param>
    /// <param name="track">The track that it wants to enter.</param>
    /// <param name="distance">Metres to its gate.</param>
    /// <param name="road">The other vehicles.</param>
    public static bool AreWideEnough(Vehicle vehicle, Track track, double distance, Road road)
    {
        // A driver who will have another ahead does not count on speeding up across the junction.
        var own = Passage.Of(vehicle, track, distance, isLed: road[track.Gate!.Exit].Last is not null);
        foreach (var foe in track.Gate.Foes)
        {
            if (road.Lights.At(foe.Gate!) != Light.Red && IsThreatened(own, foe, foe, 0, Road.MostTracks, road))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Looks at the tracks that lead into one, which starts some metres before the foe's gate.</summary>
    private static bool IsThreatened(in Passage own, Track foe, Track track, double toFoe, int tracks, Road road)
    {
        foreach (var source in track.Sources)
        {
            var toStart = toFoe + source.Length;
            for (var other = road[source].First; other is not null; other = other.Behind)
            {
                var distance = toStart - other.Position;
                if (distance > View || (other.Stands && other.Ahead is not null))
                {
                    break;
                }

                // One who waits for room lets others cross, but does not let them take that room.
                var givesUp = other.KeepsClear && foe.Gate!.Exit != own.Gate.Exit;
                if (!givesUp && IsComing(other, foe, distance, road) && Clash(own, Passage.Of(other, foe, distance)))
                {
                    return true;
                }
            }

            var isOpen = source.Gate is not { IsInside: false } gate || road.Lights.At(gate) is Light.Green;
            if (toStart < View && isOpen && tracks > 1 && IsThreatened(own, foe, source, toStart, tracks - 1, road))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsComing(Vehicle other, Track foe, double distance, Road road)
    {
        var ahead = other.Leg.Track.Length - other.Position;
        for (var leg = other.Leg.Next; leg is not null && ahead < distance + 1; leg = leg.Next)
        {
            if (leg.Track.Gate is { } gate && !LookAhead.MayPass(other, gate, ahead, road))
            {
                return false;
            }

            if (leg.Track == foe)
            {
                return !other.Stands || !IsBlocked(foe, road);
            }

            ahead += leg.Track.Length;
        }

        return false;
    }

    /// <summary>Whether a vehicle stands on a track, or where another one has yet to part from it.</summary>
    private static bool IsBlocked(Track track, Road road)
    {
        foreach (ref readonly var meeting in track.Meetings.AsSpan())
        {
            if (meeting.Kind == ConflictKind.Fork
                && road[meeting.Other].Last is { Stands: true } turner && turner.Tail < meeting.OtherAt)
            {
                return true;
            }
        }

        return road[track].Last is { Stands: true };
    }

    private static bool Clash(in Passage own, in Passage other)
    {
        var (vehicle, foe) = (own.Vehicle, other.Vehicle);
        if (own.Gate.Precedence == Precedence.Equal && foe.Standing > Politeness && vehicle.Standing >= foe.Standing)
        {
            return false;
        }

        var merges = own.Gate.Exit == other.Gate.Exit;
        if (other.Leaves < own.Arrives)
        {
            return merges && own.Arrives - other.Leaves < Margin;
        }

        // The longer a driver has waited, the harder it expects a foe to brake. One that could stop comes much later.
        var impatience = Math.Min(1, vehicle.Standing / Patience);
        var canStop = foe.Speed * foe.Speed <= 2 * impatience * foe.Kind.Deceleration * other.Distance;
        var pushed = canStop ? 30 * impatience : 0;
        var braked = foe.Speed * foe.Speed - 2 * foe.Kind.Deceleration * other.Distance;
        return other.Arrives + pushed <= own.Leaves + Margin || (merges && braked >= own.Speed * own.Speed);
    }

    /// <summary>When a vehicle would reach a gate and be clear of the junction, in seconds from now.</summary>
    private readonly record struct Passage(
        Vehicle Vehicle, WaitingLine Gate, double Distance, double Arrives, double Leaves, double Speed)
    {
        public static Passage Of(Vehicle vehicle, Track track, double distance, bool isLed = false)
        {
            var (gate, top, gain) = (track.Gate!, vehicle.WantedOn(track), vehicle.Kind.Acceleration);
            var now = Math.Min(vehicle.Speed + gain, vehicle.WantedOn(vehicle.Leg.Track));
            var atGate = Math.Min(top, Math.Sqrt(now * now + 2 * gain * distance));
            var atExit = Math.Min(isLed ? now : top, Math.Sqrt(atGate * atGate + 2 * gain * gate.Span));
            var rate = atGate > now ? gain : vehicle.Kind.Deceleration;
            var arrives = (distance + (atGate - now) * (atGate - now) / (2 * rate)) / Math.Max(now, atGate);
            var leaves = arrives + (gate.Span + vehicle.Length) * 2 / (atGate + atExit);
            return new Passage(vehicle, gate, distance, arrives, leaves, atExit);
        }
    }
}
