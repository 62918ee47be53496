using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Reports;

/// <summary>What pictures and tables call the parts of a network, and where those lie.</summary>
internal sealed class NetworkLabels
{
    private const int LongestTag = 8;

    private static readonly string[] Compass = ["east", "north", "west", "south"];

    private readonly Dictionary<string, int> numbers;
    private readonly ILookup<string?, Junction> junctions;
    private readonly bool idsAreShort;

    public NetworkLabels(Network network)
    {
        Streets = new MappedApproaches(network);
        numbers = network.Controllers.Index().ToDictionary(each => each.Item.Id, each => each.Index + 1);
        junctions = network.Junctions.ToLookup(junction => junction.Controller);
        idsAreShort = network.Controllers.All(controller => controller.Id.Length <= LongestTag);
    }

    public MappedApproaches Streets { get; }

    public NetworkIndex Index => Streets.Index;

    public Network Network => Index.Network;

    /// <summary>Lays out whatever the input does not place.</summary>
    private StreetMap Layout => field ??= new StreetMap(Streets);

    /// <summary>A controller's place in the network, from 1. Links and files are named by it.</summary>
    public int NumberOf(string controller) => numbers[controller];

    /// <summary>A controller's id, or where ids are too long for a map its number, such as "#3".</summary>
    public string Tag(string controller) => idsAreShort ? controller : $"#{NumberOf(controller)}";

    /// <summary>The junctions that a controller runs; for null, those without signals.</summary>
    public IEnumerable<Junction> JunctionsOf(string? controller) => junctions[controller];

    /// <summary>The names of a controller's junctions; empty if they have none.</summary>
    public string PlaceOf(string controller) =>
        string.Join("; ", JunctionsOf(controller).Select(junction => junction.Name).OfType<string>().Distinct());

    public Point PositionOf(Junction junction) => junction.Position ?? Layout[junction];

    public IReadOnlyList<Point> LineOf(MappedApproach street) =>
        HasRealShape(street) ? street.Approach.Shape : Layout.CourseOf(street);

    /// <summary>The bearing from a junction to where an approach comes from.</summary>
    public double ArmOf(MappedApproach street) => HasRealShape(street)
        ? BackwardsAlong(street.Approach.Shape)
        : Layout.BearingOf(street);

    /// <summary>A crossing belongs to the approach that it crosses, or has an approach and a line of its own.</summary>
    public double ArmCrossedBy(MappedApproach street) =>
        street is { LaneGroups.Count: 0, Approach.Shape: [var one, .., var other], End.Position: { } middle }
            ? middle.BearingTo(new Point((one.X + other.X) / 2, (one.Y + other.Y) / 2))
            : ArmOf(street);

    /// <summary>Such as "eastbound"; null if the input does not tell.</summary>
    public string? HeadingOf(MappedApproach street) =>
        HasRealShape(street) ? $"{PointAt(ArmOf(street) + 180)}bound" : null;

    /// <summary>Such as "High Street eastbound". Its id stands in for a heading that is not known.</summary>
    public string NameOf(Approach approach) => (approach.Name, HeadingOf(Streets[approach.Id])) switch
    {
        (null, null) => approach.Id,
        (var name, null) => $"{name} ({approach.Id})",
        var (name, heading) => $"{name} {heading}".TrimStart(),
    };

    /// <summary>Such as "High Street eastbound: left, through".</summary>
    public string NameOf(IEnumerable<PlacedMovement> movements) => string.Join(
        "; ",
        from placed in movements
        let street = Streets[placed.Place.Approach.Id]
        let isCrossing = placed.Movement.Turn == Turn.Crossing && HasRealShape(street)
        let name = isCrossing ? $"{PointAt(ArmCrossedBy(street))} arm" : NameOf(street.Approach)
        group placed.Movement.Turn by name into turns
        select $"{turns.Key}: {string.Join(", ", turns.Distinct().Order().Select(NameOf))}");

    /// <summary>The traffic that a signal group lets go.</summary>
    public string NameOf(Controller controller, SignalGroup group)
    {
        var served =
            from junction in JunctionsOf(controller.Id)
            from approach in junction.Approaches
            from lanes in approach.LaneGroups
            from placed in new PlacedLaneGroup(lanes, approach, junction).Movements
            where placed.Movement.Signals.Contains(@group.Id)
            select placed;
        return NameOf(served) is { Length: > 0 } name ? name : group.Pedestrian ? "crossing" : "no traffic";
    }

    /// <summary>A change with its controller's tag, and with any movement named by its street and turn too.</summary>
    public PlanChange WithLabels(PlanChange change) => change with
    {
        Controller = Tag(change.Controller),
        Description = change.Movement is { } id
            ? change.Description.Replace($"'{id}'", $"'{id}' ({NameOf([Index.Movement(id)])})")
            : change.Description,
    };

    private static string NameOf(Turn turn) => turn == Turn.UTurn ? "U-turn" : Wording.Name(turn);

    private static string PointAt(double bearing) => Compass[((int)Math.Round(bearing / 90) % 4 + 4) % 4];

    private static bool HasRealShape(MappedApproach street) =>
        street.End.Position is not null && street.Approach.Shape is [var first, .., var last] && first != last;

    /// <summary>The bearing back from a line's end, over at least 10 m, since its last metres may bend.</summary>
    private static double BackwardsAlong(ValueList<Point> line) =>
        line[^1].BearingTo(line.LastOrDefault(point => point.DistanceTo(line[^1]) > 10, line[0]));
}
