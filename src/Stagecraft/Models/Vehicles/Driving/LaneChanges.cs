using System.Runtime.CompilerServices;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Drivers change lane to follow their route, to get on faster, and to keep to the kerb.</summary>
internal static class LaneChanges
{
    /// <summary>
    /// Seconds ahead that a driver plans a change towards the kerb. One away from it takes twice that.
    /// </summary>
    private const double Foresight = 10;

    /// <summary>The summed relative gain in speed for which a driver moves out, and for which one moves in.</summary>
    private const double WorthMovingOut = 0.2, WorthMovingIn = 2;

    /// <summary>Seconds for which a lane must go on, to be worth taking for its speed.</summary>
    private const double WorthWhile = 20;

    /// <summary>Metres ahead that a driver compares lanes.</summary>
    private const double View = 60;

    /// <summary>Metres. Nobody overtakes in a lane that turns off their route sooner than this.</summary>
    private const double TurnLane = 200;

    /// <summary>Seconds between the looks that a standing driver takes at other lanes.</summary>
    private const int Glance = 4;

    public static void Consider(Vehicle vehicle, Road road)
    {
        var leg = vehicle.Leg;
        vehicle.RecentSpeed = double.MaxNative(vehicle.Speed, 0.9 * vehicle.RecentSpeed + 0.1 * vehicle.Speed);
        if (leg.Shift != 0 && (leg.Shift > 0 ? leg.Outer : leg.Inner) is { } better && IsUrgent(vehicle, better, road))
        {
            Merging.Insist(vehicle, better, road);
        }
        else if (vehicle.Standing % Glance == 0 && Preferred(vehicle, road) is { } preferred)
        {
            Merging.Try(vehicle, preferred, road);
        }
    }

    private static bool IsUrgent(Vehicle vehicle, Leg better, Road road)
    {
        var leg = vehicle.Leg;
        var needed = Math.Abs(leg.Shift) * Planning(vehicle, outwards: leg.Shift > 0);
        return road.TrafficFills(better, leg.Reach - vehicle.Position - needed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Planning(Vehicle vehicle, bool outwards) =>
        vehicle.RecentSpeed * Foresight * (outwards ? 2 : 1) + 2 * vehicle.Space;

    private static Leg? Preferred(Vehicle vehicle, Road road)
    {
        var leg = vehicle.Leg;
        var inner = Serves(vehicle, leg.Inner, outwards: false, road) ? leg.Inner : null;
        var outer = Serves(vehicle, leg.Outer, outwards: true, road) ? leg.Outer : null;
        return inner is not null && PrefersInner(vehicle, inner, road) ? inner
            : outer is not null && PrefersOuter(vehicle, outer, road) ? outer
            : null;
    }

    /// <summary>Whether a lane is no worse for the route, or leaves plenty of time to come back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Serves(Vehicle vehicle, Leg? other, bool outwards, Road road) => other is not null
        && (Math.Abs(other.Shift) <= Math.Abs(vehicle.Leg.Shift) || CanComeBack(vehicle, other, outwards, road));

    private static bool CanComeBack(Vehicle vehicle, Leg other, bool outwards, Road road)
    {
        var isTurnLane = vehicle.Leg.Shift == 0 && other.TurnsOff && other.Reach < TurnLane;
        var spare = other.Reach - vehicle.Position - (Math.Abs(other.Shift) + 1) * Planning(vehicle, outwards);
        return !isTurnLane && !road.TrafficFills(vehicle.Leg, spare) && !road.TrafficFills(other, spare);
    }

    private static bool PrefersInner(Vehicle vehicle, Leg inner, Road road)
    {
        var (own, there) = Prospects(vehicle, inner, road);
        var left = inner.Reach - vehicle.Position;
        if (there < own - 1.4)
        {
            vehicle.SpeedGain *= vehicle.SpeedGain < 0 ? 0.5 : 1;
            return false;
        }

        // The longer the kerb lane lets a driver keep up their speed, the sooner they return to it.
        var wanted = vehicle.WantedOn(inner.Track);
        var free = left / wanted;
        if (road[inner.Track].AheadOf(vehicle.Position) is { } ahead && ahead.Speed < wanted)
        {
            var spare = ahead.Tail - vehicle.Position - vehicle.Kind.MinGap - vehicle.Speed * vehicle.Kind.Tau;
            free = Math.Min(free, Math.Max(0, spare) / (wanted - ahead.Speed));
        }

        vehicle.KerbPreference += Math.Min(1, free / (7 * Math.Max(1, vehicle.Speed))) / 5;
        vehicle.SpeedGain -= vehicle.SpeedGain < 0 || there > own ? Gain(own, there) : 0;
        return vehicle.KerbPreference > 1
            || (vehicle.SpeedGain < -WorthMovingIn && left > WorthWhile * vehicle.Speed)
            || (vehicle.SpeedGain < 0 && there >= own && vehicle.Leg.Shift < 0);
    }

    private static bool PrefersOuter(Vehicle vehicle, Leg outer, Road road)
    {
        var isFree = vehicle.SafeSpeed >= vehicle.WantedOn(outer.Track);
        var (own, there) = isFree ? (0, 0) : Prospects(vehicle, outer, road);
        if (there <= own)
        {
            vehicle.SpeedGain *= vehicle.SpeedGain <= 0 ? 1 : there < own ? 0.5 : 0.8;
            return false;
        }

        vehicle.SpeedGain += Gain(own, there);
        return vehicle.Leg.Shift > 0
            || (vehicle.SpeedGain > WorthMovingOut && outer.Reach - vehicle.Position > WorthWhile * vehicle.Speed);
    }

    private static double Gain(double own, double there) => (there - own) / Math.Max(there, 10);

    /// <summary>The speeds that the vehicles ahead allow in two lanes. Nobody flees one that is speeding up.</summary>
    private static (double Own, double There) Prospects(Vehicle vehicle, Leg other, Road road)
    {
        var here = vehicle.Ahead is { } next
            ? new Neighbour(next, next.Tail - vehicle.Position)
            : road.Ahead(vehicle.Leg, vehicle.Position + 0.001, View);
        var there = road.Ahead(other, vehicle.Position, View);
        var most = here.Vehicle?.SpeedsUp == true || there.Vehicle?.SpeedsUp == true
            ? vehicle.Speed + vehicle.Kind.Acceleration
            : double.PositiveInfinity;
        return (Behind(here, vehicle.Leg), Behind(there, other));

        double Behind(Neighbour ahead, Leg leg)
        {
            var wanted = double.MinNative(most, vehicle.WantedOn(leg.Track));
            return ahead.Vehicle is null ? wanted : vehicle.Kind.ToFollow(wanted, ahead.Distance, ahead.Vehicle);
        }
    }
}
