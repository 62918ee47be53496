using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>
/// Turns the names by which a file refers to parts into their ids. A name that fits none is left for the checks.
/// </summary>
internal sealed class KnownIds
{
    private readonly Names controllers;
    private readonly Names approaches;
    private readonly Names laneGroups;
    private readonly Names movements;
    private readonly Names streams;
    private readonly ILookup<string, string> movementsByStream;
    private readonly Dictionary<string, Names> groups = [];

    public KnownIds(Network network)
    {
        var placed = PlacedMovement.AllIn(network)
            .Select(each => (each.Movement, Approach: each.Place.Approach.Id))
            .ToList();
        controllers = new(network.Controllers.Select(controller => controller.Id));
        approaches = new(network.Junctions.SelectMany(junction => junction.Approaches).Select(approach => approach.Id));
        laneGroups = new(PlacedLaneGroup.AllIn(network).Select(each => each.LaneGroup.Id));
        movements = new(placed.Select(each => each.Movement.Id));

        // A stream is all of an approach's vehicles, or those that make one turn.
        var byTurn =
            placed.Select(each => (Stream: NativeDefaults.TurnId(each.Approach, each.Movement.Turn), each.Movement));
        var byApproach = placed.Where(each => each.Movement.Turn != Turn.Crossing)
            .Select(each => (Stream: each.Approach, each.Movement));
        movementsByStream = byTurn.Concat(byApproach).ToLookup(each => each.Stream, each => each.Movement.Id);
        streams = new(movementsByStream.Select(stream => stream.Key));
        foreach (var controller in network.Controllers)
        {
            groups.TryAdd(controller.Id, new(controller.Groups.Select(group => group.Id)));
        }
    }

    public string Controller(string name) => controllers.Find(name) ?? name;

    public string Approach(string name) => approaches.Find(name) ?? name;

    public string LaneGroup(string name) => laneGroups.Find(name) ?? name;

    public string Movement(string name) => movements.Find(name) ?? name;

    public string Group(string? controller, string name) =>
        (controller is null ? null : groups.GetValueOrDefault(controller)?.Find(name)) ?? name;

    /// <summary>The movement with this id, or else all those of <c>approach.turn</c> or of <c>approach</c>.</summary>
    public IEnumerable<string> Movements(string name) =>
        movements.Find(name) is null && streams.Find(name) is { } stream ? movementsByStream[stream] : [Movement(name)];

    /// <summary>Ids that may be typed in any case or spacing, unless only that tells two of them apart.</summary>
    private sealed class Names(IEnumerable<string> ids)
    {
        private readonly ILookup<string, string> spellings =
            ids.Distinct().ToLookup(InputText.Keyword, StringComparer.OrdinalIgnoreCase);

        public string? Find(string name)
        {
            var alike = spellings[InputText.Keyword(name)];
            var sameLetters = alike.Where(id => id.Equals(name, StringComparison.OrdinalIgnoreCase));
            return Only(alike) ?? Only(sameLetters) ?? alike.FirstOrDefault(id => id == name);

            static string? Only(IEnumerable<string> ids) => ids.Count() == 1 ? ids.First() : null;
        }
    }
}
