using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>The nodes, edges and links that stand for a network. No timing bears on them.</summary>
internal sealed class RoadLayout
{
    /// <summary>Metres of an edge by which traffic leaves the network.</summary>
    private const double OutletLength = 100;

    /// <summary>Metres. A queue must be on the road, not waiting to enter, to leave at its saturation flow.</summary>
    private const double ShortestEntry = 150;

    /// <summary>Where several junctions feed a street, the share of its length before their traffic meets.</summary>
    private const double FeederShare = 0.25;

    private readonly MappedApproaches streets;
    private readonly StreetMap map;
    private readonly Dictionary<MappedApproach, List<StopLane>> stopLanes;
    private readonly Dictionary<MappedApproach, List<PlainEdge>> edgesOf = [];
    private readonly Dictionary<string, PlainEdge> exits = [];
    private readonly ILookup<string?, PlainLink> linksByMovement;
    private readonly ILookup<string, PlainLink> linksInto;

    public RoadLayout(MappedApproaches streets)
    {
        (this.streets, map) = (streets, new StreetMap(streets));
        stopLanes = streets.All.ToDictionary(
            street => street, street => CrossSection.Of(street, OwnLength(street), streets.NearTurn));
        foreach (var street in streets.All.Where(street => street.LaneGroups.Count + street.Starts.Count > 0))
        {
            AddStreet(street);
        }

        foreach (var junction in streets.Network.Junctions)
        {
            var type = ExportedPriorities.TypeOf(junction, streets);
            Nodes.Add(new PlainNode(SumoIds.Id(junction.Id), map[junction], type) { Junction = junction });
            AddOutlets(junction);
            AddTurns(junction);
        }

        linksByMovement = Links.ToLookup(link => link.Movement?.Movement.Id);
        linksInto = linksByMovement[null].ToLookup(link => link.To.Id);
    }

    public List<PlainNode> Nodes { get; } = [];

    public List<PlainEdge> Edges { get; } = [];

    public List<PlainLink> Links { get; } = [];

    /// <summary>The edges of the street that ends at a movement's stop line.</summary>
    public IReadOnlyList<PlainEdge> Before(PlacedMovement placed) => edgesOf[streets[placed.Place.Approach.Id]];

    /// <summary>The edge that a movement turns into.</summary>
    public PlainEdge After(PlacedMovement placed) => exits[placed.Movement.Id];

    /// <summary>The links that the movement with an id takes.</summary>
    public IEnumerable<PlainLink> LinksOf(string movement) => linksByMovement[movement];

    /// <summary>The link by which a lane runs on from the edge before; null where it starts, as a bay does.</summary>
    public PlainLink? LaneBefore(PlainEdge edge, int lane) =>
        linksInto[edge.Id].DistinctBy(link => link.FromLane).FirstOrDefault(link => link.ToLane == lane);

    private static double OwnLength(MappedApproach street) => street switch
    {
        { Starts.Count: 0 } => Math.Max(ShortestEntry, street.Approach.Length),
        { Start: null } => street.Approach.Length * (1 - FeederShare),
        _ => street.Approach.Length,
    };

    private void AddStreet(MappedApproach street)
    {
        var entering = street.Starts.Select(start => LanesInto(start, movement => movement.Exit == street.Id)).ToList();
        var widest = entering.Select(exitLanes => exitLanes.Width).DefaultIfEmpty().Max();
        var built = new Carriageway(street, OwnLength(street), stopLanes[street], widest, map.CourseOf(street));
        Nodes.AddRange(built.Nodes);
        Edges.AddRange(edgesOf[street] = built.Edges);
        Links.AddRange(built.Links);
        foreach (var (start, exitLanes) in street.Starts.Zip(entering))
        {
            Lead(exitLanes, street.Start is null ? AddFeeder(street, start, built.Edges[0]) : built.Edges[0]);
        }
    }

    private PlainEdge AddFeeder(MappedApproach street, Junction start, PlainEdge first)
    {
        var feeder = first with
        {
            Id = $"{SumoIds.Edge(street.Id)}#from#{SumoIds.Edge(start.Id)}",
            From = SumoIds.Id(start.Id),
            To = first.From,
            Length = street.Approach.Length * FeederShare,
            Shape = map.CourseInto(street, start),
        };
        Edges.Add(feeder);
        Links.AddRange(Enumerable.Range(0, first.Lanes).Select(lane => new PlainLink(feeder, lane, first, lane)));
        return feeder;
    }

    private void AddOutlets(Junction junction)
    {
        foreach (var (number, outlet) in map.ExitsOf(junction).Index())
        {
            var (id, end) = ($"{SumoIds.Edge(junction.Id)}#out{number}", map[junction].Moved(outlet.Key, OutletLength));
            var speed = outlet.Max(movement => streets.Index.Movement(movement.Id).Place.Approach.Limit);
            var exitLanes = LanesInto(junction, outlet.Contains);
            Nodes.Add(new PlainNode(id, end));
            Edges.Add(new(id, SumoIds.Id(junction.Id), id, exitLanes.Width, OutletLength, speed, [map[junction], end]));
            Lead(exitLanes, Edges[^1]);
        }
    }

    private void AddTurns(Junction junction)
    {
        var movements = streets.Into(junction).SelectMany(street => street.Movements);
        foreach (var exit in movements.Select(movement => exits[movement.Id]).Distinct())
        {
            Links.AddRange(
                from turn in LanesInto(junction, movement => exits[movement.Id] == exit).Into(exit)
                let placed = streets.Index.Movement(turn.Movement.Id)
                select new PlainLink(Before(placed)[^1], turn.From, exit, turn.To) { Movement = placed });
        }
    }

    private ExitLanes LanesInto(Junction junction, Func<Movement, bool> leadsIn) =>
        new(streets.Into(junction).Select(street => stopLanes[street]), leadsIn, streets.NearTurn);

    private void Lead(ExitLanes exitLanes, PlainEdge exit)
    {
        foreach (var movement in exitLanes.Movements)
        {
            exits[movement.Id] = exit;
        }
    }
}
