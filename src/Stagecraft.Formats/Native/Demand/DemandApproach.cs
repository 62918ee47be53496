using Stagecraft.Formats.Native.Reading;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Demand;

/// <summary>An approach as far as demand goes: without its crossings, and with where it is written.</summary>
internal sealed record DemandApproach(Approach Approach, MappingReader Section, IReadOnlyList<DemandMovement> Movements)
{
    public string Id => Approach.Id;

    public bool HasShares => Fields("share").Any(share => share.IsGiven);

    public IEnumerable<LaneGroup> LaneGroups => Movements.Select(each => each.Lanes).DistinctBy(lanes => lanes.Id);

    public IEnumerable<FieldReader> Feeds => LaneGroups.Select(lanes => Section.Log.SectionOf(lanes)["feeds"]);

    public static List<DemandApproach> AllIn(Network network, NativeInputLog log) =>
    [
        .. from junction in network.Junctions
           from approach in junction.Approaches
           select new DemandApproach(approach, log.SectionOf(approach), [.. MovementsOf(approach, log)]),
    ];

    public void Fail(string problem, string remedy) => Section.Log.Add(Section.Line, problem, remedy);

    /// <summary>One key of each of its movements.</summary>
    public IEnumerable<FieldReader> Fields(string key) => Movements.Select(each => each.Section[key]);

    /// <summary>A feed to one of its lane groups. A length or speed that is out of range has its own fault.</summary>
    public Feed Feed(string upstream, double flow)
    {
        var travelTime = Approach is { Length: > 0, Speed: > 0 } ? Approach.Length / Approach.Speed : 0;
        return Section.Log.Place(new Feed(upstream, flow, travelTime), Section.Line);
    }

    private static IEnumerable<DemandMovement> MovementsOf(Approach approach, NativeInputLog log) =>
        from lanes in approach.LaneGroups
        from movement in lanes.Movements
        where movement.Turn != Turn.Crossing
        select new DemandMovement(movement, lanes, log.SectionOf(movement));
}

/// <summary>A movement of vehicles, with its lane group and the place where it is written.</summary>
internal sealed record DemandMovement(Movement Movement, LaneGroup Lanes, MappingReader Section)
{
    public string Id => Movement.Id;

    public string? Exit => Movement.Exit;
}
