using Stagecraft.Networks;

namespace Stagecraft.Maps;

/// <summary>An approach, with the junction at which it ends and those whose traffic turns into it.</summary>
public sealed class MappedApproach
{
    internal MappedApproach(Approach approach, Junction end, IReadOnlyList<Junction> starts)
    {
        (Approach, End, Starts) = (approach, end, starts);
        LaneGroups = [.. approach.LaneGroups.Select(WithoutCrossings).Where(lanes => lanes.Movements.Count > 0)];
    }

    /// <summary>The approach's id.</summary>
    public string Id => Approach.Id;

    /// <summary>The approach.</summary>
    public Approach Approach { get; }

    /// <summary>The junction that has its stop line.</summary>
    public Junction End { get; }

    /// <summary>The junctions whose traffic turns into it; none if it is an entry.</summary>
    public IReadOnlyList<Junction> Starts { get; }

    /// <summary>The junction from which it runs directly; null if it is an entry, a loop, or fed by several.</summary>
    public Junction? Start => Starts is [var only] && only.Id != End.Id ? only : null;

    /// <summary>Its lane groups, with only the movements of vehicles.</summary>
    public IReadOnlyList<LaneGroup> LaneGroups { get; }

    /// <summary>Those movements.</summary>
    public IEnumerable<Movement> Movements => LaneGroups.SelectMany(lanes => lanes.Movements);

    private static LaneGroup WithoutCrossings(LaneGroup lanes) =>
        lanes with { Movements = [.. lanes.Movements.Where(movement => movement.Turn != Turn.Crossing)] };
}
