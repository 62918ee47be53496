using Stagecraft.Vehicles.Driving;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles;

/// <summary>Lets vehicles onto the road when they are due, and when there is room.</summary>
internal sealed class VehicleInsertion
{
    /// <summary>Metres ahead within which a vehicle can be in the way.</summary>
    private const double LookDistance = 40;

    private readonly RecentTravelTimes travelTimes;
    private readonly Queue<Vehicle> coming;
    private readonly Dictionary<Track, Queue<Vehicle>> waitingAt = [];
    private readonly List<Queue<Vehicle>> waiting = [];

    public VehicleInsertion(SimulationModel model, int seed)
    {
        var random = new SeededRandom((ulong)seed);
        var vehicles = new List<Vehicle>();
        foreach (var source in model.Sources)
        {
            source.Draw(model.Begin, model.End, random.Split(), Add);
        }

        coming = new(vehicles.OrderBy(vehicle => vehicle.Due));
        (Vehicles, travelTimes) = (vehicles.Count, new RecentTravelTimes(model.Tracks));

        void Add(RoutedTrip trip, double due, SeededRandom own) => vehicles.Add(new Vehicle(trip, due, own));
    }

    /// <summary>How many are due in the whole period.</summary>
    public int Vehicles { get; }

    public bool IsDone => coming.Count == 0 && waiting.Count == 0;

    /// <summary>Those that are due, and have found no room yet.</summary>
    public IEnumerable<Vehicle> Waiting => waiting.SelectMany(queue => queue);

    /// <summary>Puts vehicles on the road, and adds them to a list.</summary>
    public void Admit(double time, TrafficState traffic, List<Vehicle> onRoad)
    {
        travelTimes.Advance(onRoad);
        while (coming.TryPeek(out var next) && next.Due <= time)
        {
            Enqueue(coming.Dequeue());
        }

        foreach (var queue in waiting)
        {
            while (queue.TryPeek(out var vehicle) && TryToEnter(vehicle, traffic))
            {
                onRoad.Add(queue.Dequeue());
            }
        }

        waiting.RemoveAll(queue => queue.Count == 0);
    }

    private bool TryToEnter(Vehicle vehicle, TrafficState traffic)
    {
        vehicle.Route = travelTimes.Fastest(vehicle.Trip.Routes);
        var leg = vehicle.Route.Lanes[0];
        foreach (var other in vehicle.Route.Lanes)
        {
            leg = RoomIn(other) > RoomIn(leg) ? other : leg;
        }

        vehicle.Position = vehicle.Driven = Math.Min(vehicle.Length + 0.1, leg.Track.Length);
        var ahead = traffic.Ahead(leg, 0, LookDistance);
        ahead = ahead with { Distance = ahead.Distance - vehicle.Position };
        var wanted = Math.Min(vehicle.Trip.Speed, vehicle.WantedOn(leg.Track));
        vehicle.Speed = ahead.Vehicle is { } leader ? vehicle.Type.ToFollow(wanted, ahead.Distance, leader) : wanted;
        if (ahead.Distance < vehicle.Type.MinGap
            || !Merging.IsSafeBefore(vehicle, traffic.Behind(leg.Track, vehicle.Position)))
        {
            return false;
        }

        traffic[leg.Track].Add(vehicle, leg);
        return true;

        double RoomIn(RouteLeg lane) => traffic[lane.Track].Last?.Tail ?? double.PositiveInfinity;
    }

    private void Enqueue(Vehicle vehicle)
    {
        if (!waitingAt.TryGetValue(vehicle.Leg.Track, out var queue))
        {
            waitingAt[vehicle.Leg.Track] = queue = [];
        }

        queue.Enqueue(vehicle);
        if (queue.Count == 1)
        {
            waiting.Add(queue);
        }
    }
}
