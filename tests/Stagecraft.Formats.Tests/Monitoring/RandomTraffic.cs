using Stagecraft.Networks;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Formats.Tests.Monitoring;

/// <summary>Seeded calls from every movement of a controller, and from each push button that it asks for.</summary>
internal sealed class RandomTraffic : IDetectorSource
{
    private readonly Controller controller;
    private readonly Random random;
    private readonly int seed;

    public RandomTraffic(Controller controller, IEnumerable<Movement> movements, int seed)
    {
        (this.controller, this.seed, random) = (controller, seed, new Random(seed));
        Vehicles = movements.ToDictionary(
            movement => movement.Id,
            movement => NewCaller(movement.Signals is [var group, ..] ? group : null, staysOn: true));
    }

    /// <summary>By movement.</summary>
    public Dictionary<string, RandomCaller> Vehicles { get; }

    /// <summary>By signal group.</summary>
    public Dictionary<string, RandomCaller> Pedestrians { get; } = [];

    public DetectorInput ForVehicles(DetectionZone zone) => new AnyOf([.. zone.Movements.Select(id => Vehicles[id])]);

    public DetectorInput ForPedestrians(SignalGroup group) =>
        Pedestrians.GetValueOrDefault(group.Id) ?? (Pedestrians[group.Id] = NewCaller(group.Id, staysOn: false));

    /// <summary>With rings, a street is a barrier.</summary>
    private RandomCaller NewCaller(string? group, bool staysOn)
    {
        var street = controller.Groups.FirstOrDefault(each => each.Id == group)?.Phase?.Barrier ?? random.Next();
        return new(new Random(random.Next()), new Random(street ^ (seed << 8)), staysOn);
    }

    private sealed class AnyOf(RandomCaller[] callers) : DetectorInput
    {
        public override double LastActuation(double now)
        {
            var last = double.NegativeInfinity;
            foreach (var caller in callers)
            {
                last = Math.Max(last, caller.LastActuation(now));
            }

            return last;
        }

        public override double TimeToServeDelayed(double now, double leastLoss) =>
            LastActuation(now) > now - 3 ? 2 : double.NegativeInfinity;
    }
}
