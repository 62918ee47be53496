using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>The end of a street at a junction, or a crossing there. It becomes an approach.</summary>
internal sealed class SumoStopLine
{
    private SumoStopLine(Edge edge, SumoJunction node, Programme? programme, IEnumerable<Link> links)
    {
        (Edge, Node) = (edge, node);
        var lanes =
            from link in links
            group link by edge.Kind == EdgeKind.Crossing ? link.To : link.From into lane
            let exits = lane.Select(link => (link.To.Edge.Number, AspectsOf(link)?.Letters)).Distinct().Order()
            group lane by (ValueList.Create([.. exits]), lane.Key.Permissions) into alike
            select new LaneSet(this, [.. alike.Select(lane => lane.Key)], alike.SelectMany(lane => lane), AspectsOf);
        LaneSets = [.. lanes];

        SignalAspects? AspectsOf(Link link) => link.Signal is { } signal && signal.Controller == programme?.Controller
            ? programme.AspectsOf(signal.Index)
            : null;
    }

    public Edge Edge { get; }

    public SumoJunction Node { get; }

    public IReadOnlyList<LaneSet> LaneSets { get; }

    public IEnumerable<LinkSet> LinkSets => LaneSets.SelectMany(lanes => lanes.LinkSets);

    public static SumoStopLine Unsignalled(Edge edge, SumoJunction node)
    {
        var links = node.Links.Where(link => link.From.Edge == edge && !link.From.Permissions.IsSidewalk);
        return new(edge, node, programme: null, links);
    }

    /// <summary>
    /// The stop lines with a signal, and those without whose traffic a signalled link has to wait for.
    /// </summary>
    public static IEnumerable<SumoStopLine> At(SumoJunction node, Programme programme)
    {
        var signalled = node.Links.Where(link => link.Signal?.Controller == programme.Controller).ToHashSet();
        var closed = signalled.Where(link => programme.AspectsOf(link.Signal!.Index).Greens.Count == 0).ToHashSet();
        var yielding = signalled.Where(link => programme.AspectsOf(link.Signal!.Index).Shows(Right.Yield)).ToList();
        return
            from link in node.Links
            where !closed.Contains(link)
            where signalled.Contains(link) || !link.From.Permissions.IsSidewalk || link.Turn == Turn.Crossing
            group link by link.Turn == Turn.Crossing ? link.To.Edge : link.From.Edge into links
            where links.Any(link => signalled.Contains(link) || yielding.Exists(other => other.YieldsTo(link)))
            select new SumoStopLine(links.Key, node, programme, links);
    }
}
