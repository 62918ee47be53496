using Stagecraft.Networks;

namespace Stagecraft.Maps;

/// <summary>An approach, with the junction at which it ends and those whose traffic turns into it.</summary>
internal sealed class MappedApproach(Approach approach, Junction end, IReadOnlyList<Junction> starts)
{
    public string Id => approach.Id;

    public Approach Approach => approach;

    public Junction End => end;

    public IReadOnlyList<Junction> Starts => starts;

    /// <summary>The junction from which it runs directly; null if it is an entry, a loop, or fed by several.</summary>
    public Junction? Start => starts is [var only] && only.Id != end.Id ? only : null;

    /// <summary>Its lane groups, with only the movements of vehicles.</summary>
    public IReadOnlyList<LaneGroup> LaneGroups { get; } =
    [
        .. approach.LaneGroups
            .Select(lanes => lanes with { Movements = [.. lanes.Movements.Where(one => one.Turn != Turn.Crossing)] })
            .Where(lanes => lanes.Movements.Count > 0),
    ];

    public IEnumerable<Movement> Movements => LaneGroups.SelectMany(lanes => lanes.Movements);
}
