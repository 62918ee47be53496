using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>The links from a lane set to one exit that always show the same state. They become a movement.</summary>
internal sealed class LinkSet(string id, LaneSet lanes, List<Link> links, SignalAspects? aspects)
{
    public string Id => id;

    public LaneSet Lanes => lanes;

    public List<Link> Links => links;

    /// <summary>What its signals show in the existing programme, or null if it has none.</summary>
    public SignalAspects? Aspects => aspects;

    /// <summary>The places of its signals in the controller's states.</summary>
    public int[] Indices { get; } = aspects is null ? [] : [.. links.Select(link => link.Signal!.Index).Distinct()];

    public Turn Turn => links[0].Turn;

    public Edge Exit => links[0].To.Edge;

    /// <summary>Filled in by <see cref="LinkPriorities"/>.</summary>
    public List<LinkSet> GivesWayTo { get; } = [];

    public bool IsFoeOf(LinkSet other) => AnyPair(other, (mine, theirs) => mine.IsFoeOf(theirs));

    /// <summary>Whether the junction's own rules have it yield to the other, signals aside.</summary>
    public bool YieldsTo(LinkSet other) => AnyPair(other, (mine, theirs) => mine.YieldsTo(theirs));

    /// <summary>
    /// Whether the junction's rules have each wait for the other. SUMO refuses to show both as <c>g</c>.
    /// </summary>
    public bool DeadlocksWith(LinkSet other) =>
        AnyPair(other, (mine, theirs) => mine.YieldsTo(theirs) && theirs.YieldsTo(mine));

    private bool AnyPair(LinkSet other, Func<Link, Link, bool> holds) =>
        links.Exists(mine => other.Links.Exists(theirs => holds(mine, theirs)));
}
