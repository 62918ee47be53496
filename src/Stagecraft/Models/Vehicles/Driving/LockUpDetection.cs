using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles.Driving;

/// <summary>Finds vehicles in a junction that wait for each other in a ring. Only squeezing past frees those.</summary>
internal static class LockUpDetection
{
    /// <summary>More vehicles than a junction holds.</summary>
    private const int LongestRing = 40;

    /// <summary>Whether a vehicle is in a ring that was not known yet. All in it are then marked as locked.</summary>
    public static bool FindsNew(Vehicle vehicle, TrafficState traffic)
    {
        List<Vehicle> ring = [];
        for (var next = vehicle; next is { Stands: true, IsLocked: false } && ring.Count < LongestRing;)
        {
            ring.Add(next);
            next = WaitedFor(next, traffic);
            if (next == vehicle)
            {
                ring.ForEach(member => member.IsLocked = true);
                return true;
            }
        }

        return false;
    }

    private static Vehicle? WaitedFor(Vehicle vehicle, TrafficState traffic) =>
        vehicle.HeldBy ?? vehicle.Ahead ?? (vehicle.Leg.Next is { } next ? traffic[next.Track].Last : null);
}
