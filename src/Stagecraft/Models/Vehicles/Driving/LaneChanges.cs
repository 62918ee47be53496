using System.Runtime.CompilerServices;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Drivers change lane to follow their route, to get on faster, and to keep to the kerb.</summary>
internal static class LaneChanges
{
    /// <summary>
    /// Seconds ahead that a driver plans a change towards the kerb. One away from it takes twice that.
    /// </summary>
    private const double PlanningTime = 10;

    /// <summary>The summed relative gain in speed for which a driver moves out, and for which one moves in.</summary>
    private const double GainToMoveOut = 0.2, GainToMoveIn = 2;

    /// <summary>Seconds for which a lane must go on, to be worth taking for its speed.</summary>
    private const double ShortestUsefulTime = 20;

    /// <summary>Metres ahead that a driver compares lanes.</summary>
    private const double LookDistance = 60;

    /// <summary>Metres. Nobody overtakes in a lane that turns off their route sooner than this.</summary>
    private const double LongestTurnLane = 200;

    /// <summary>Seconds between the looks that a standing driver takes at other lanes.</summary>
    private const int StandingLookInterval = 4;

    public static void ChangeIfWanted(Vehicle vehicle, TrafficState traffic)
    {
        var leg = vehicle.Leg;
        vehicle.RecentSpeed = double.MaxNative(vehicle.Speed, 0.9 * vehicle.RecentSpeed + 0.1 * vehicle.Speed);
        if (leg.TowardsBestLane is { } better && IsUrgent(vehicle, better, traffic))
        {
            Merging.Force(vehicle, better, traffic);
        }
        else if (vehicle.Standing % StandingLookInterval == 0 && Preferred(vehicle, traffic) is { } preferred)
        {
            Merging.Try(vehicle, preferred, traffic);
        }
    }

    private static bool IsUrgent(Vehicle vehicle, RouteLeg better, TrafficState traffic)
    {
        var leg = vehicle.Leg;
        var needed = Math.Abs(leg.BestLaneOffset) * PlanningDistance(vehicle, outwards: leg.BestLaneOffset > 0);
        return traffic.TrafficFills(better, leg.UsableLength - vehicle.Position - needed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PlanningDistance(Vehicle vehicle, bool outwards) =>
        vehicle.RecentSpeed * PlanningTime * (outwards ? 2 : 1) + 2 * vehicle.Space;

    private static RouteLeg? Preferred(Vehicle vehicle, TrafficState traffic)
    {
        var leg = vehicle.Leg;
        var inner = SuitsRoute(vehicle, leg.Inner, outwards: false, traffic) ? leg.Inner : null;
        var outer = SuitsRoute(vehicle, leg.Outer, outwards: true, traffic) ? leg.Outer : null;
        return inner is not null && PrefersInner(vehicle, inner, traffic) ? inner
            : outer is not null && PrefersOuter(vehicle, outer, traffic) ? outer
            : null;
    }

    /// <summary>Whether a lane is no worse for the route, or leaves plenty of time to come back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool SuitsRoute(Vehicle vehicle, RouteLeg? other, bool outwards, TrafficState traffic) =>
        other is not null
        && (Math.Abs(other.BestLaneOffset) <= Math.Abs(vehicle.Leg.BestLaneOffset)
            || CanComeBack(vehicle, other, outwards, traffic));

    private static bool CanComeBack(Vehicle vehicle, RouteLeg other, bool outwards, TrafficState traffic)
    {
        var isTurnLane = vehicle.Leg.BestLaneOffset == 0 && other.TurnsOff && other.UsableLength < LongestTurnLane;
        var needed = (Math.Abs(other.BestLaneOffset) + 1) * PlanningDistance(vehicle, outwards);
        var spare = other.UsableLength - vehicle.Position - needed;
        return !isTurnLane && !traffic.TrafficFills(vehicle.Leg, spare) && !traffic.TrafficFills(other, spare);
    }

    private static bool PrefersInner(Vehicle vehicle, RouteLeg inner, TrafficState traffic)
    {
        var (own, there) = SpeedsAhead(vehicle, inner, traffic);
        var left = inner.UsableLength - vehicle.Position;
        if (there < own - 1.4)
        {
            vehicle.SpeedGain *= vehicle.SpeedGain < 0 ? 0.5 : 1;
            return false;
        }

        // The longer the kerb lane lets a driver keep up their speed, the sooner they return to it.
        var wanted = vehicle.WantedOn(inner.Track);
        var free = left / wanted;
        if (traffic[inner.Track].AheadOf(vehicle.Position) is { } ahead && ahead.Speed < wanted)
        {
            var spare = ahead.Tail - vehicle.Position - vehicle.Type.MinGap - vehicle.Speed * vehicle.Type.TimeGap;
            free = Math.Min(free, Math.Max(0, spare) / (wanted - ahead.Speed));
        }

        vehicle.KerbPreference += Math.Min(1, free / (7 * Math.Max(1, vehicle.Speed))) / 5;
        vehicle.SpeedGain -= vehicle.SpeedGain < 0 || there > own ? Gain(own, there) : 0;
        return vehicle.KerbPreference > 1
            || (vehicle.SpeedGain < -GainToMoveIn && left > ShortestUsefulTime * vehicle.Speed)
            || (vehicle.SpeedGain < 0 && there >= own && vehicle.Leg.BestLaneOffset < 0);
    }

    private static bool PrefersOuter(Vehicle vehicle, RouteLeg outer, TrafficState traffic)
    {
        var isFree = vehicle.SafeSpeed >= vehicle.WantedOn(outer.Track);
        var (own, there) = isFree ? (0, 0) : SpeedsAhead(vehicle, outer, traffic);
        if (there <= own)
        {
            vehicle.SpeedGain *= vehicle.SpeedGain <= 0 ? 1 : there < own ? 0.5 : 0.8;
            return false;
        }

        vehicle.SpeedGain += Gain(own, there);
        var left = outer.UsableLength - vehicle.Position;
        return vehicle.Leg.BestLaneOffset > 0
            || (vehicle.SpeedGain > GainToMoveOut && left > ShortestUsefulTime * vehicle.Speed);
    }

    private static double Gain(double own, double there) => (there - own) / Math.Max(there, 10);

    /// <summary>The speeds that the vehicles ahead allow in two lanes. One that speeds up is no obstacle.</summary>
    private static (double Own, double There) SpeedsAhead(Vehicle vehicle, RouteLeg other, TrafficState traffic)
    {
        var here = vehicle.Ahead is { } next
            ? new Neighbour(next, next.Tail - vehicle.Position)
            : traffic.Ahead(vehicle.Leg, vehicle.Position + 0.001, LookDistance);
        var there = traffic.Ahead(other, vehicle.Position, LookDistance);
        var most = here.Vehicle?.SpeedsUp == true || there.Vehicle?.SpeedsUp == true
            ? vehicle.Speed + vehicle.Type.Acceleration
            : double.PositiveInfinity;
        return (Behind(here, vehicle.Leg), Behind(there, other));

        double Behind(Neighbour ahead, RouteLeg leg)
        {
            var wanted = double.MinNative(most, vehicle.WantedOn(leg.Track));
            return ahead.Vehicle is null ? wanted : vehicle.Type.ToFollow(wanted, ahead.Distance, ahead.Vehicle);
        }
    }
}
