using Stagecraft.Formats.Sumo.Mapping;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Makes tracks of the lanes and links that routes use.</summary>
internal sealed class TrackMapping
{
    /// <summary>Metres across a node of a network that has no lanes inside its nodes.</summary>
    private const double Hop = 0.1;

    /// <summary>Metres a second. Test networks sometimes have limits that no vehicle could reach.</summary>
    private const double HighestLimit = 100;

    private readonly RoadGraph roads;
    private readonly Dictionary<Link, int> headAt = [];
    private readonly Dictionary<Lane, Track> alongLanes = [];
    private readonly OrderedDictionary<Link, Track[]> acrossNodes = [];

    public TrackMapping(RoadGraph roads, IEnumerable<MappedController> controllers)
    {
        this.roads = roads;
        var signalled =
            from controller in controllers
            from grouped in controller.Groups
            from set in grouped.LinkSets
            let givesWay = set.GivesWayTo.Count > 0 || set.Indices.Any(controller.RightOfWay.AlwaysYields)
            select (set.Links, set.Indices, Head: new MovementSignal(
                controller.Id, grouped.Group.Id, set.Id, givesWay));
        foreach (var (links, indices, head) in signalled)
        {
            links.ForEach(link => headAt[link] = Heads.Count);
            Heads.Add(head);
            LinkIndices.Add(indices[0]);
        }
    }

    public List<MovementSignal> Heads { get; } = [];

    /// <summary>The place of each head in its controller's states.</summary>
    public List<int> LinkIndices { get; } = [];

    public int Count { get; private set; }

    public Track Of(Lane lane)
    {
        if (!alongLanes.TryGetValue(lane, out var track))
        {
            alongLanes[lane] = track = NewTrack(lane.Length, lane.Speed);
            (track.Street, track.Lanes) = (Of(lane.Edge.Lanes[^1]), lane.Edge.Lanes.Count);
        }

        return track;
    }

    /// <summary>One track, or two where turners wait inside the node.</summary>
    public Track[] Of(Link link) =>
        acrossNodes.TryGetValue(link, out var tracks) ? tracks : acrossNodes[link] = Across(link);

    /// <summary>Once all routes are laid, tells each track which others bear on it.</summary>
    public void Connect()
    {
        foreach (var (link, tracks) in acrossNodes)
        {
            var others = (link.Rule?.Node.Links ?? []).Except([link]).Where(acrossNodes.ContainsKey).ToList();
            Of(link.To).Sources = [.. Of(link.To).Sources, tracks[^1]];
            tracks[^1].Gate!.Foes = [.. from foe in others where Watches(link, foe) select Of(foe)[0]];
            foreach (var (place, track) in tracks.Index())
            {
                track.Meetings = [.. others.SelectMany(other => MeetingsOf(link, place, other))];
            }
        }
    }

    /// <summary>Where one track of a link meets those of another.</summary>
    private IEnumerable<ConflictPoint> MeetingsOf(Link link, int place, Link other)
    {
        var (tracks, otherTracks) = (Of(link), Of(other));
        if (link.From == other.From)
        {
            return place == 0 ? [ConflictPointMapping.Fork(link, other, otherTracks[0])] : [];
        }

        ConflictPoint[] merge = link.To == other.To && place == tracks.Length - 1
            ? [new ConflictPoint(otherTracks[^1], ConflictKind.Merge, tracks[^1].Length, otherTracks[^1].Length)]
            : [];

        // Turners wait at their line inside until the whole way across is free, so their crossings start there.
        var crossings =
            from mine in link.InternalLanes.Skip(place).Take(1)
            from theirs in other.InternalLanes.Index()
            let isLast = theirs.Index == otherTracks.Length - 1
            where isLast
                ? link.IsFoeOf(other) && merge is []
                : place == 0 ? link.YieldsTo(other) : Watched(link).Contains(theirs.Item.Id)
            from crossing in ConflictPointMapping.Crossing(mine, theirs.Item, otherTracks[theirs.Index])
            select place == 0 ? crossing : crossing with { At = ConflictPoint.HalfWidth };
        return merge.Concat(crossings);
    }

    private bool Watches(Link link, Link foe) => Watched(link) is [_, ..] watched
        ? watched.Contains(foe.From.Id) && watched.Contains(foe.Via?.Id)
        : link.YieldsTo(foe);

    private string[] Watched(Link link) =>
        link.InternalLanes is [_, .., var last] ? roads.WatchedFrom.GetValueOrDefault(last.Id, []) : [];

    private Track[] Across(Link link)
    {
        Track[] tracks = link.InternalLanes.Count == 0
            ? [NewTrack(Hop, link.To.Speed)]
            : [.. link.InternalLanes.Select(lane => NewTrack(lane.Length, lane.Speed))];
        foreach (var (place, track) in tracks.Index())
        {
            track.Lanes = link.InternalLanes.ElementAtOrDefault(place)?.Edge.Lanes.Count ?? 1;
            track.Sources = [place == 0 ? Of(link.From) : tracks[place - 1]];
            track.Gate = new WaitingLine
            {
                Head = headAt.GetValueOrDefault(link, WaitingLine.NoHead),
                Precedence = link.Precedence,
                IsInside = place > 0,
                GivesWayLater = place < tracks.Length - 1,
                KeepsClear = place == 0 && link.KeepsClear && link.Rule?.Node.Links.Exists(link.IsFoeOf) == true,
                Exit = Of(link.To),
                Span = tracks[place..].Sum(rest => rest.Length),
            };
        }

        return tracks;
    }

    private Track NewTrack(double length, double limit) => new(Count++, length, Math.Min(limit, HighestLimit));
}
