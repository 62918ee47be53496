using Stagecraft.Networks;

namespace Stagecraft.Maps;

/// <summary>A network's approaches, each with the junctions at its two ends.</summary>
public sealed class MappedApproaches
{
    private readonly Dictionary<string, MappedApproach> byId;
    private readonly ILookup<string, MappedApproach> leaving;

    /// <summary>Finds them in a sound network.</summary>
    public MappedApproaches(Network network)
    {
        Index = new NetworkIndex(network);
        var feeders = Index.Movements.Where(placed => placed.Movement.Turn != Turn.Crossing)
            .ToLookup(placed => placed.Movement.Exit, placed => placed.Place.Junction);
        All =
        [
            .. from junction in network.Junctions
               from approach in junction.Approaches
               select new MappedApproach(approach, junction, [.. feeders[approach.Id].DistinctBy(start => start.Id)]),
        ];
        byId = All.ToDictionary(street => street.Id);
        leaving = All.SelectMany(street => street.Starts, (street, start) => (street, start))
            .ToLookup(pair => pair.start.Id, pair => pair.street);
    }

    /// <summary>Finds the other parts of the network.</summary>
    public NetworkIndex Index { get; }

    /// <summary>The network.</summary>
    public Network Network => Index.Network;

    /// <summary>In the network's order.</summary>
    public IReadOnlyList<MappedApproach> All { get; }

    /// <summary>The turn that crosses the oncoming flow.</summary>
    internal Turn FarTurn => Network.LeftHand ? Turn.Right : Turn.Left;

    /// <summary>The turn that keeps to the kerb.</summary>
    public Turn NearTurn => Network.LeftHand ? Turn.Left : Turn.Right;

    /// <summary>The approach with an id.</summary>
    public MappedApproach this[string approach] => byId[approach];

    /// <summary>Those that end at a junction.</summary>
    public IEnumerable<MappedApproach> Into(Junction junction) =>
        junction.Approaches.Select(approach => byId[approach.Id]);

    internal IEnumerable<MappedApproach> OutOf(Junction junction) => leaving[junction.Id];

    /// <summary>The movements of vehicles among those whose ids are given.</summary>
    public IEnumerable<PlacedMovement> VehicleMovements(IEnumerable<string>? movements) =>
        (movements ?? []).Select(Index.Movement).Where(placed => placed.Movement.Turn != Turn.Crossing);
}
