namespace Stagecraft.Networks;

/// <summary>Finds the parts of a sound network by id, and what each belongs to.</summary>
public sealed class NetworkIndex
{
    private readonly Dictionary<string, Controller> controllers;
    private readonly Dictionary<string, PlacedMovement> movements;
    private readonly ILookup<string?, PlacedMovement> byController;
    private readonly ILookup<string?, Movement> byExit;

    /// <summary>Indexes a network that passes <see cref="NetworkCheck"/>.</summary>
    public NetworkIndex(Network network)
    {
        Network = network;
        LaneGroups = [.. PlacedLaneGroup.AllIn(network)];
        Movements = [.. LaneGroups.SelectMany(place => place.Movements)];
        controllers = network.Controllers.ToDictionary(controller => controller.Id);
        movements = Movements.ToDictionary(placed => placed.Movement.Id);
        byController = Movements.ToLookup(placed => placed.Controller);
        byExit = Movements.Select(placed => placed.Movement).ToLookup(movement => movement.Exit);
    }

    /// <summary>The network that is indexed.</summary>
    public Network Network { get; }

    /// <summary>Every lane group, in the network's order.</summary>
    public IReadOnlyList<PlacedLaneGroup> LaneGroups { get; }

    /// <summary>Every movement, in the network's order.</summary>
    public IReadOnlyList<PlacedMovement> Movements { get; }

    /// <summary>Vehicles that enter the network in an hour, without the rounding errors of split flows.</summary>
    internal double Demand => Network.Trips ?? Math.Round(LaneGroups.Sum(EnteringFlow), 6);

    /// <summary>The controller with an id; null if there is none.</summary>
    public Controller? FindController(string id) => controllers.GetValueOrDefault(id);

    /// <summary>The movement with an id.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public PlacedMovement Movement(string id) => movements[id];

    internal IEnumerable<Movement> MovementsOf(Controller controller) =>
        byController[controller.Id].Select(placed => placed.Movement);

    internal IEnumerable<LaneGroup> LaneGroupsOf(Controller controller) =>
        byController[controller.Id].Select(placed => placed.Place.LaneGroup).DistinctBy(lanes => lanes.Id);

    /// <summary>A lane group's own feeds, or else its share of the movements that lead into its approach.</summary>
    public IReadOnlyList<Feed> FeedsOf(PlacedLaneGroup place)
    {
        if (place.LaneGroup.Feeds is { } feeds)
        {
            return feeds;
        }

        // Counts rarely balance. A surplus upstream leaves on the way, and a shortfall enters on the way.
        var approach = place.Approach;
        var upstream = byExit[approach.Id].Where(movement => movement.Flow > 0).ToList();
        var larger = Math.Max(upstream.Sum(movement => movement.Flow), approach.LaneGroups.Sum(lanes => lanes.Flow));
        var travelTime = approach.Length / approach.Speed;
        return [.. upstream.Select(from => new Feed(from.Id, from.Flow * place.LaneGroup.Flow / larger, travelTime))];
    }

    /// <summary>PCU an hour that reach a lane group from no upstream movement.</summary>
    internal double EnteringFlow(PlacedLaneGroup place) =>
        Math.Max(0, place.LaneGroup.Flow - FeedsOf(place).Sum(feed => feed.Flow));
}
