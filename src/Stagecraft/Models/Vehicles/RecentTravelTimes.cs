using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles;

/// <summary>How fast each street has been in the last minutes. Drivers who have a choice of routes go by it.</summary>
internal sealed class RecentTravelTimes(int tracks)
{
    /// <summary>Seconds between samples.</summary>
    private const int Interval = 4;

    /// <summary>Seconds for which a sample counts.</summary>
    private const int AveragingTime = 180;

    /// <summary>Metres a second by which each street's mean speed has been under its limit.</summary>
    private readonly double[] shortfalls = new double[tracks];

    /// <summary>
    /// What each sample has added to those means, the oldest first. Empty streets are not sampled.
    /// </summary>
    private readonly Queue<(int Second, int Street, double Shortfall)> parts = [];
    private readonly (double Speeds, int Vehicles, int LanesInUse)[] sample = new (double, int, int)[tracks];
    private readonly List<Track> sampled = [];
    private int second;

    /// <summary>Lets a second pass.</summary>
    public void Advance(List<Vehicle> onRoad)
    {
        if (++second % Interval != 0)
        {
            return;
        }

        onRoad.ForEach(Sample);
        foreach (var street in sampled)
        {
            // An empty lane beside a busy one counts as one vehicle at the limit.
            var (speeds, vehicles, lanesInUse) = sample[street.Number];
            var shortfall = (vehicles * street.Limit - speeds) / (vehicles + street.Lanes - lanesInUse);
            var part = shortfall * Interval / AveragingTime;
            shortfalls[street.Number] += part;
            parts.Enqueue((second, street.Number, part));
            sample[street.Number] = default;
        }

        sampled.Clear();
        while (parts.TryPeek(out var oldest) && oldest.Second <= second - AveragingTime)
        {
            shortfalls[oldest.Street] -= parts.Dequeue().Shortfall;
        }
    }

    public Route Fastest(Route[] routes) =>
        routes.Length == 1 ? routes[0] : routes.MinBy(route => route.Seconds + route.Streets.Sum(DelayOn))!;

    private void Sample(Vehicle vehicle)
    {
        var street = vehicle.Leg.Track.Street;
        ref var seen = ref sample[street.Number];
        seen = (seen.Speeds + vehicle.Speed, seen.Vehicles + 1, seen.LanesInUse + (vehicle.Ahead is null ? 1 : 0));
        if (seen.Vehicles == 1)
        {
            sampled.Add(street);
        }
    }

    private double DelayOn(Track street)
    {
        var speed = Math.Clamp(street.Limit - shortfalls[street.Number], street.Limit / 1000, street.Limit);
        return street.Length / speed - street.Length / street.Limit;
    }
}
