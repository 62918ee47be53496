using Stagecraft.Meso.Graph;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Compilation;

/// <summary>The lanes and connectors that stand for the vehicle simulation's tracks. Each is made once.</summary>
internal sealed class TrackLanes
{
    private readonly OrderedDictionary<Track, Lane> lanes = [];
    private readonly OrderedDictionary<Track, Connector> connectors = [];
    private readonly Dictionary<Track, Connector> entries = [], exits = [];
    private readonly OrderedDictionary<Track, int> streets = [];

    public List<Lane> All { get; } = [];

    public IEnumerable<Connector> Connectors => connectors.Values;

    /// <summary>The connector onto a track that starts at a waiting line.</summary>
    public Connector Onto(Track across)
    {
        if (connectors.TryGetValue(across, out var known))
        {
            return known;
        }

        var line = across.Line!;
        return connectors[across] = new Connector(LaneOf(across.Sources[0]), DrivenDischarge.Instance)
        {
            Length = line.GivesWayLater ? 0 : across.Length,
            Limit = across.Limit,
            Signal = line.Signal,
            IsInside = line.IsInside,
            KeepsClear = line.KeepsClear || line.IsInside,
            RightOfWay = line.RightOfWay,
            Movement = line.Signal.IsNone || line.IsInside ? null : line.Signal.Value,
        };
    }

    /// <summary>From the queue of those who wait to start on a track.</summary>
    public Connector EntryTo(Track track)
    {
        if (!entries.TryGetValue(track, out var entry))
        {
            All.Add(new Lane(All.Count, length: 0, track.Limit) { Storage = double.PositiveInfinity });
            entries[track] = entry = new Connector(All[^1], DrivenDischarge.Instance);
        }

        return entry;
    }

    /// <summary>For those whose trip ends with a track.</summary>
    public Connector ExitFrom(Track track) => exits.TryGetValue(track, out var exit)
        ? exit
        : exits[track] = new Connector(LaneOf(track), DrivenDischarge.Instance);

    /// <summary>For those who reach the end of a track in the wrong lane.</summary>
    public Connector LaneChangeFrom(Track track) => new(LaneOf(track), DrivenDischarge.Instance) { ChangesLane = true };

    /// <summary>The number of a street, given the track under which its speeds are recorded.</summary>
    public int StreetOf(Track street) => streets.TryAdd(street, streets.Count) ? streets.Count - 1 : streets[street];

    /// <summary>The lanes of each street that has a number.</summary>
    public Lane[][] Streets()
    {
        var byStreet = lanes.ToLookup(each => each.Key.Street, each => each.Value);
        return [.. streets.Keys.Select(street => byStreet[street].ToArray())];
    }

    /// <summary>Once all connectors are made, gives each its foes, and each lane its feeders.</summary>
    public void ConnectFoes()
    {
        // The fastest way into a lane is the straight one.
        foreach (var (across, connector) in connectors.OrderByDescending(each => each.Key.Limit))
        {
            var line = across.Line!;
            connector.Foes = [.. line.Foes.Select(connectors.GetValueOrDefault).OfType<Connector>()];
            if (lanes.GetValueOrDefault(line.GivesWayLater ? across : line.Exit) is { } entered)
            {
                entered.Feeders.Add(connector.From);
                entered.Upstream ??= connector.From;
            }
        }
    }

    /// <summary>Metres along a track after which it has parted from all others that leave the same lane.</summary>
    private static double ForkOf(Track track) => track.Conflicts
        .Where(point => point.Kind == ConflictKind.Fork).Select(point => point.At).DefaultIfEmpty().Max();

    private Lane LaneOf(Track track)
    {
        if (!lanes.TryGetValue(track, out var lane))
        {
            var car = Driver.OfCar;
            lanes[track] = lane = new Lane(All.Count, track.Length, track.Limit)
            {
                WaveTime = car.TimeGap * track.Length / car.Space,
                ClearStorage = track.Line is null
                    ? double.PositiveInfinity
                    : track.Length + car.Type.MinGap - ForkOf(track),
            };
            All.Add(lane);
        }

        return lane;
    }
}
