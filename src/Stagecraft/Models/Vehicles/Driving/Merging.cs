using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Puts a vehicle into a gap in another lane.</summary>
internal static class Merging
{
    /// <summary>Metres ahead within which a vehicle can be in the way.</summary>
    private const double LookDistance = 40;

    /// <summary>Changes lane if the gap there is safe.</summary>
    public static bool Try(Vehicle vehicle, RouteLeg target, TrafficState traffic)
    {
        var fits = IsSafeBehind(vehicle, traffic.Ahead(target, vehicle.Position, LookDistance))
            && IsSafeBefore(vehicle, traffic.Behind(target.Track, vehicle.Position));
        if (fits)
        {
            Move(vehicle, target, traffic);
        }

        return fits;
    }

    /// <summary>Changes lane, or else falls back behind the vehicle there and asks the next to make room.</summary>
    public static void Force(Vehicle vehicle, RouteLeg target, TrafficState traffic)
    {
        if (Try(vehicle, target, traffic))
        {
            return;
        }

        var ahead = traffic.Ahead(target, vehicle.Position, LookDistance);
        var behind = traffic.Behind(target.Track, vehicle.Position);
        if (ahead.Vehicle is { } leader && !IsSafeBehind(vehicle, ahead))
        {
            if (ahead.Distance < 0 && WantToSwap(vehicle, leader))
            {
                Move(leader, leader.Leg.TowardsBestLane!, traffic);
                Move(vehicle, target, traffic);
                return;
            }

            // A driver who is alongside a much slower vehicle passes it, and tries the next gap.
            if (ahead.Distance > 0 || leader.Speed > vehicle.Speed - 2 && !leader.Stands)
            {
                MakeRoom(vehicle, ahead.Distance, leader);
            }
        }

        AskForRoom(vehicle, behind);
    }

    public static bool IsSafeBehind(Vehicle vehicle, Neighbour ahead) =>
        ahead.Vehicle is null || vehicle.Type.IsSafe(vehicle.Speed, ahead.Distance, ahead.Vehicle);

    public static bool IsSafeBefore(Vehicle vehicle, Neighbour behind) => behind.Vehicle is not { } follower
        || follower.Type.IsSafe(follower.Speed, behind.Distance - vehicle.Length, vehicle);

    /// <summary>Two who stand side by side, each in the other's lane, would otherwise wait for ever.</summary>
    private static bool WantToSwap(Vehicle vehicle, Vehicle other) =>
        vehicle.Stands && other.Stands && other.Leg.TowardsBestLane?.Track == vehicle.Leg.Track;

    /// <summary>
    /// Asks the next vehicle to fall back. A driver who stands can wait for the first that is able to.
    /// </summary>
    private static void AskForRoom(Vehicle vehicle, Neighbour behind)
    {
        for (var follower = behind.Vehicle; follower is not null; follower = vehicle.Stands ? follower.Behind : null)
        {
            var distance = behind.Distance + behind.Vehicle!.Position - follower.Position - vehicle.Length;
            if (distance - follower.Type.MinGap + vehicle.Speed >= follower.Type.StoppingDistance(follower.Speed))
            {
                MakeRoom(follower, distance - 0.1, vehicle);
                return;
            }
        }
    }

    private static void MakeRoom(Vehicle vehicle, double distance, Vehicle leader)
    {
        var gently = vehicle.Speed - vehicle.Type.Deceleration / 2;
        var behindIt = vehicle.Type.ToFollow(vehicle.Speed + vehicle.Type.Acceleration, distance, leader);
        vehicle.CooperativeSpeed = Math.Min(vehicle.CooperativeSpeed, Math.Max(gently, behindIt));
    }

    private static void Move(Vehicle vehicle, RouteLeg target, TrafficState traffic)
    {
        traffic[vehicle.Leg.Track].Remove(vehicle);
        vehicle.Position = Math.Min(vehicle.Position, target.Track.Length);
        traffic[target.Track].Add(vehicle, target);
        (vehicle.SpeedGain, vehicle.KerbPreference) = (0, 0);
    }
}
