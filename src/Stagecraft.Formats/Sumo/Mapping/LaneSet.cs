using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Lanes of one edge with the same exits, signals and permissions. They become a lane group.</summary>
internal sealed class LaneSet
{
    public LaneSet(
        SumoStopLine stopLine, IReadOnlyList<Lane> lanes, IEnumerable<Link> links, Func<Link, SignalAspects?> aspectsOf)
    {
        (StopLine, Lanes) = (stopLine, lanes);
        LinkSets =
        [
            .. from link in links
               group link by (link.To.Edge, Aspects: aspectsOf(link)) into alike
               group alike by alike.First().Turn into turn
               from alike in turn.Index()
               let name = turn.Key.ToString().ToLowerInvariant() + (alike.Index > 0 ? $"{alike.Index + 1}" : "")
               select new LinkSet($"{Id}/{name}", this, [.. alike.Item], alike.Item.Key.Aspects),
        ];
    }

    public string Id => Lanes[0].Id;

    public SumoStopLine StopLine { get; }

    public IReadOnlyList<Lane> Lanes { get; }

    public IReadOnlyList<LinkSet> LinkSets { get; }
}
