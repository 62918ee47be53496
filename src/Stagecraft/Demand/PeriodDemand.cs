using Stagecraft.Networks;

namespace Stagecraft.Demand;

/// <summary>The traffic of one period, apart from the streets that it uses.</summary>
/// <remarks>
/// <see cref="Of"/> takes it from a network and <see cref="On"/> lays it on one, so those two say which figures of a
/// network are demand. Whatever it does not list has no traffic.
/// </remarks>
public sealed record PeriodDemand
{
    /// <summary>An hour without traffic. Laid on a network, it leaves the bare streets.</summary>
    public static PeriodDemand None { get; } = new();

    /// <inheritdoc cref="Network.Period"/>
    public double Period { get; init; } = 3600;

    /// <inheritdoc cref="Network.Trips"/>
    public double? Trips { get; init; }

    /// <summary>The flow of each movement.</summary>
    public ValueList<MovementDemand> Movements { get; init; } = [];

    /// <summary>Where and when the traffic of lane groups comes, for those of which that is known.</summary>
    public ValueList<LaneGroupDemand> LaneGroups { get; init; } = [];

    /// <summary>The people at each crossing that has any.</summary>
    public ValueList<PedestrianDemand> Pedestrians { get; init; } = [];

    /// <summary>The same traffic vehicle by vehicle; null if that is not known.</summary>
    public VehicleTrips? Vehicles { get; init; }

    /// <summary>The demand that a network holds, which has no <see cref="Vehicles"/>.</summary>
    public static PeriodDemand Of(Network network)
    {
        var laneGroups = PlacedLaneGroup.AllIn(network).Select(place => place.LaneGroup).ToList();
        return new PeriodDemand
        {
            Period = network.Period,
            Trips = network.Trips,
            Movements =
            [
                .. from lanes in laneGroups
                   from movement in lanes.Movements
                   select new MovementDemand(movement.Id, movement.Flow) { Occupancy = movement.Occupancy },
            ],
            LaneGroups =
            [
                .. from lanes in laneGroups
                   where lanes.Feeds is not null || lanes.Pattern.Count > 0
                   select new LaneGroupDemand(lanes.Id) { Feeds = lanes.Feeds, Pattern = lanes.Pattern },
            ],
            Pedestrians =
            [
                .. from controller in network.Controllers
                   from signal in controller.Groups
                   where signal.PedestrianFlow != 0 || signal.PedestrianCalls != 0
                   select new PedestrianDemand(controller.Id, signal.Id, signal.PedestrianFlow)
                   {
                       Calls = signal.PedestrianCalls,
                   },
            ],
        };
    }

    /// <summary>The demand of a network, with counted flows in the place of some of its own.</summary>
    /// <remarks>
    /// Feeds keep their shares of the movements upstream, and trips their ratio to the flow that enters. A counted lane
    /// group loses its pattern, because its flow is taken to be that of the peak.
    /// </remarks>
    /// <param name="network">A sound network.</param>
    /// <param name="flows">PCU an hour, by the id of each counted movement.</param>
    /// <exception cref="ArgumentException">The network lacks one of the movements.</exception>
    public static PeriodDemand FromCounts(Network network, IReadOnlyDictionary<string, double> flows)
    {
        var counts = new PeriodDemand { Movements = [.. flows.Select(one => new MovementDemand(one.Key, one.Value))] };
        DemandCheck.RequireFit(counts, network);
        return new CountedDemand(network, flows).ToDemand();
    }

    /// <summary>With all traffic in vehicles multiplied. People on foot stay as they are.</summary>
    /// <param name="factor">0 or more: 1.2 for growth of a fifth.</param>
    /// <exception cref="ArgumentOutOfRangeException">The factor is negative, infinite or no number.</exception>
    public PeriodDemand Scaled(double factor)
    {
        if (!(factor >= 0 && double.IsFinite(factor)))
        {
            throw new ArgumentOutOfRangeException(nameof(factor), factor, "A growth factor must be 0 or more.");
        }

        return this with
        {
            Trips = Trips * factor,
            Movements = [.. Movements.Select(movement => movement with { Flow = movement.Flow * factor })],
            LaneGroups = [.. LaneGroups.Select(lanes => lanes.Scaled(factor))],
            Vehicles = Vehicles is null ? null : Vehicles with
            {
                Network = Of(Vehicles.Network).Scaled(factor).On(Vehicles.Network),
                Growth = Vehicles.Growth * factor,
            },
        };
    }

    /// <summary>A network with the same streets and signals, and with this demand in the place of its own.</summary>
    /// <exception cref="ArgumentException">This names something twice, or something that the streets lack.</exception>
    public Network On(Network streets)
    {
        DemandCheck.RequireFit(this, streets);
        var movements = Movements.ToDictionary(demand => demand.Movement);
        var laneGroups = LaneGroups.ToDictionary(demand => demand.LaneGroup);
        var people = Pedestrians.ToDictionary(demand => (demand.Controller, demand.Group));
        return streets.WithLaneGroups(OnLaneGroup) with
        {
            Period = Period,
            Trips = Trips,
            Controllers = [.. streets.Controllers.Select(OnController)],
        };

        LaneGroup OnLaneGroup(LaneGroup lanes)
        {
            var demand = laneGroups.GetValueOrDefault(lanes.Id) ?? new LaneGroupDemand(lanes.Id);
            ValueList<Movement> loaded = [.. lanes.Movements.Select(OnMovement)];
            return lanes with { Movements = loaded, Feeds = demand.Feeds, Pattern = demand.Pattern };
        }

        Movement OnMovement(Movement movement)
        {
            var demand = movements.GetValueOrDefault(movement.Id) ?? new MovementDemand(movement.Id, 0);
            return movement with { Flow = demand.Flow, Occupancy = demand.Occupancy };
        }

        Controller OnController(Controller controller) => controller with
        {
            Groups =
            [
                .. from signal in controller.Groups
                   let demand = people.GetValueOrDefault((controller.Id, signal.Id))
                   select signal with { PedestrianFlow = demand?.Flow ?? 0, PedestrianCalls = demand?.Calls ?? 0 },
            ],
        };
    }
}
