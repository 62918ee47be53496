using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Puts a vehicle into a gap in another lane.</summary>
internal static class Merging
{
    /// <summary>Metres ahead within which a vehicle can be in the way.</summary>
    private const double View = 40;

    /// <summary>Changes lane if the gap there is safe.</summary>
    public static bool Try(Vehicle vehicle, Leg target, Road road)
    {
        var fits = IsSafeBehind(vehicle, road.Ahead(target, vehicle.Position, View))
            && IsSafeBefore(vehicle, road.Behind(target.Track, vehicle.Position));
        if (fits)
        {
            Move(vehicle, target, road);
        }

        return fits;
    }

    /// <summary>Changes lane, or else falls back behind the vehicle there and asks the next to make room.</summary>
    public static void Insist(Vehicle vehicle, Leg target, Road road)
    {
        if (Try(vehicle, target, road))
        {
            return;
        }

        var (ahead, behind) = (road.Ahead(target, vehicle.Position, View), road.Behind(target.Track, vehicle.Position));
        if (ahead.Vehicle is { } leader && !IsSafeBehind(vehicle, ahead))
        {
            if (ahead.Distance < 0 && WantToSwap(vehicle, leader))
            {
                Move(leader, leader.Leg.Shift > 0 ? leader.Leg.Outer! : leader.Leg.Inner!, road);
                Move(vehicle, target, road);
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
        ahead.Vehicle is null || vehicle.Kind.IsSafe(vehicle.Speed, ahead.Distance, ahead.Vehicle);

    public static bool IsSafeBefore(Vehicle vehicle, Neighbour behind) => behind.Vehicle is not { } follower
        || follower.Kind.IsSafe(follower.Speed, behind.Distance - vehicle.Length, vehicle);

    /// <summary>Two who stand side by side, each in the other's lane, would otherwise wait for ever.</summary>
    private static bool WantToSwap(Vehicle vehicle, Vehicle other) => vehicle.Stands && other.Stands
        && (other.Leg.Shift > 0 ? other.Leg.Outer : other.Leg.Shift < 0 ? other.Leg.Inner : null)?.Track
            == vehicle.Leg.Track;

    /// <summary>
    /// Asks the next vehicle to fall back. A driver who stands can wait for the first that is able to.
    /// </summary>
    private static void AskForRoom(Vehicle vehicle, Neighbour behind)
    {
        for (var follower = behind.Vehicle; follower is not null; follower = vehicle.Stands ? follower.Behind : null)
        {
            var distance = behind.Distance + behind.Vehicle!.Position - follower.Position - vehicle.Length;
            if (distance - follower.Kind.MinGap + vehicle.Speed >= follower.Kind.StoppingDistance(follower.Speed))
            {
                MakeRoom(follower, distance - 0.1, vehicle);
                return;
            }
        }
    }

    private static void MakeRoom(Vehicle vehicle, double distance, Vehicle leader)
    {
        var gently = vehicle.Speed - vehicle.Kind.Deceleration / 2;
        var behindIt = vehicle.Kind.ToFollow(vehicle.Speed + vehicle.Kind.Acceleration, distance, leader);
        vehicle.CourteousSpeed = Math.Min(vehicle.CourteousSpeed, Math.Max(gently, behindIt));
    }

    private static void Move(Vehicle vehicle, Leg target, Road road)
    {
        road[vehicle.Leg.Track].Remove(vehicle);
        vehicle.Position = Math.Min(vehicle.Position, target.Track.Length);
        road[target.Track].Add(vehicle, target);
        (vehicle.SpeedGain, vehicle.KerbPreference) = (0, 0);
    }
}
