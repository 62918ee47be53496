using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.Compilation;

/// <summary>Makes tracks of the lanes and connections that routes use.</summary>
internal sealed class TrackBuilder
{
    /// <summary>Metres across a node that has no lanes inside.</summary>
    private const double LeastWidth = 0.1;

    /// <summary>Metres a second. Test networks sometimes have limits that no vehicle could reach.</summary>
    private const double HighestLimit = 100;

    private readonly RoadIndex roads;
    private readonly ConflictGeometry geometry = new();
    private readonly Dictionary<string, SignalIndex> signalOfConnection = [];
    private readonly Dictionary<string, Track?[]> alongRoads = [];
    private readonly OrderedDictionary<LaneConnection, Track[]> acrossNodes = new(ReferenceEqualityComparer.Instance);

    public TrackBuilder(RoadIndex roads, ValueList<SignalledMovement> signals)
    {
        this.roads = roads;
        foreach (var (index, movement) in signals.Index())
        {
            foreach (var connection in movement.Connections)
            {
                signalOfConnection[connection] = new SignalIndex(index);
            }
        }
    }

    public int Count { get; private set; }

    public Track Of(LaneId lane)
    {
        if (!alongRoads.TryGetValue(lane.Road, out var lanes))
        {
            alongRoads[lane.Road] = lanes = new Track?[roads[lane.Road].Lanes.Count];
        }

        if (lanes[lane.Index] is not { } track)
        {
            lanes[lane.Index] = track = NewTrack(roads[lane].Length, roads[lane].SpeedLimit);
            (track.Street, track.Lanes) = (Of(lane with { Index = lanes.Length - 1 }), lanes.Length);
        }

        return track;
    }

    /// <summary>One track, or two where turners wait inside the node.</summary>
    public Track[] Of(LaneConnection connection) =>
        acrossNodes.TryGetValue(connection, out var tracks) ? tracks : acrossNodes[connection] = Across(connection);

    /// <summary>Once all routes are laid, gives each track its sources, its foes and its conflict points.</summary>
    public void Connect()
    {
        foreach (var (connection, tracks) in acrossNodes)
        {
            var others = roads.NodeOf(connection).Connections
                .Where(other => other.Id != connection.Id && acrossNodes.ContainsKey(other)).ToList();
            Of(connection.To).Sources = [.. Of(connection.To).Sources, tracks[^1]];
            tracks[^1].Line!.Foes = [.. from foe in others where WaitsFor(connection, foe) select Of(foe)[0]];
            for (var place = 0; place < tracks.Length; place++)
            {
                var conflicts = new List<ConflictPoint>();
                others.ForEach(other => AddConflicts(connection, place, other, conflicts));
                tracks[place].Conflicts = [.. conflicts];
            }
        }
    }

    /// <summary>Once all routes are laid, the tracks that they leave by each signalled movement.</summary>
    public ILookup<string, Track> StopLineLanes(ValueList<SignalledMovement> signals) => acrossNodes.Values
        .Select(tracks => (tracks[0].Line!.Signal, Lane: tracks[0].Sources[0]))
        .Where(way => !way.Signal.IsNone).Distinct()
        .ToLookup(way => signals[way.Signal.Value].Movement, way => way.Lane);

    /// <summary>Adds the places where one track of a connection meets those of another.</summary>
    private void AddConflicts(LaneConnection own, int place, LaneConnection other, List<ConflictPoint> conflicts)
    {
        var (tracks, otherTracks) = (Of(own), Of(other));
        if (own.From == other.From)
        {
            if (place == 0)
            {
                conflicts.Add(geometry.Fork(FirstInside(own), FirstInside(other), otherTracks[0]));
            }

            return;
        }

        var merges = own.To == other.To && place == tracks.Length - 1;
        if (merges)
        {
            conflicts.Add(new(otherTracks[^1], ConflictKind.Merge, tracks[^1].Length, otherTracks[^1].Length));
        }

        for (var theirs = 0; theirs < other.Via.Count && place < own.Via.Count; theirs++)
        {
            var matters = theirs == other.Via.Count - 1 ? AreInConflict(own, other) && !merges
                : place == 0 ? own.GivesWayTo.Contains(other.Id)
                : own.WatchedLanes.Contains(other.Via[theirs]);
            if (matters
                && geometry.Crossing(roads[own.Via[place]], roads[other.Via[theirs]], otherTracks[theirs]) is { } point)
            {
                // Turners wait at their line inside until the whole way across is free, so their crossings start there.
                conflicts.Add(place == 0 ? point : point with { At = ConflictPoint.HalfWidth });
            }
        }
    }

    private RoadLane? FirstInside(LaneConnection connection) => connection.Via is [var first, ..] ? roads[first] : null;

    private static bool AreInConflict(LaneConnection one, LaneConnection other) =>
        one.ConflictsWith.Contains(other.Id) || one.GivesWayTo.Contains(other.Id)
        || other.ConflictsWith.Contains(one.Id) || other.GivesWayTo.Contains(one.Id);

    private static bool WaitsFor(LaneConnection own, LaneConnection foe) => own.WatchedLanes is [_, ..] watched
        ? watched.Contains(foe.From) && foe.Via is [var inside, ..] && watched.Contains(inside)
        : own.GivesWayTo.Contains(foe.Id);

    private Track[] Across(LaneConnection connection)
    {
        var via = connection.Via;
        Track[] tracks = via.Count == 0
            ? [NewTrack(LeastWidth, roads[connection.To].SpeedLimit)]
            : [.. via.Select(lane => NewTrack(roads[lane].Length, roads[lane].SpeedLimit))];
        for (var place = 0; place < tracks.Length; place++)
        {
            var track = tracks[place];
            track.Lanes = via.Count == 0 ? 1 : roads[via[place].Road].Lanes.Count;
            track.Sources = [place == 0 ? Of(connection.From) : tracks[place - 1]];
            track.Line = new WaitingLine
            {
                Signal = signalOfConnection.GetValueOrDefault(connection.Id, SignalIndex.None),
                RightOfWay = connection.RightOfWay,
                IsInside = place > 0,
                GivesWayLater = place < tracks.Length - 1,
                KeepsClear = place == 0 && connection.KeepsClear,
                Exit = Of(connection.To),
                Span = tracks[place..].Sum(rest => rest.Length),
            };
        }

        return tracks;
    }

    private Track NewTrack(double length, double limit) => new(Count++, length, Math.Min(limit, HighestLimit));
}
