using Stagecraft.Networks;

namespace Stagecraft.Maps;

/// <summary>Where each junction lies, and which way its arms point. What the network leaves open is laid out.</summary>
/// <remarks>Drawings use it, and SUMO works out from its angles which paths cross. No length comes from it.</remarks>
public sealed class StreetMap
{
    /// <summary>Metres. A point of a shape that is closer to a junction tells nothing of a bearing.</summary>
    private const double Clearance = 15;

    /// <summary>Metres for which a street keeps its arm's bearing before it may bend.</summary>
    private const double Stub = 40;

    /// <summary>Metres between parts of a network that no street joins.</summary>
    private const double Apart = 800;

    private readonly MappedApproaches streets;
    private readonly Dictionary<string, Point> positions = [];
    private readonly Dictionary<JunctionArm, double> bearings = [];

    /// <summary>Lays out a network.</summary>
    public StreetMap(MappedApproaches streets)
    {
        this.streets = streets;
        var junctions = streets.Network.Junctions;
        var given = junctions.Where(junction => junction.Position is not null).ToList();
        given.ForEach(junction => positions[junction.Id] = junction.Position!.Value);
        Spread(given);
        foreach (var junction in junctions.Where(junction => !positions.ContainsKey(junction.Id)))
        {
            positions[junction.Id] = new Point(positions.Values.Max(point => point.X + Apart as double?) ?? 0, 0);
            Spread([junction]);
        }
    }

    /// <summary>Where the middle of a junction lies.</summary>
    public Point this[Junction junction] => positions[junction.Id];

    /// <summary>Degrees anticlockwise from east in which a street lies, seen from the junction at its end.</summary>
    public double BearingOf(MappedApproach street) => BearingOf(JunctionArm.AtEndOf(street));

    /// <summary>The movements that leave the network at a junction, by the bearing of the arm that they take.</summary>
    public ILookup<double, Movement> ExitsOf(Junction junction) => ExitArms.Of(junction, streets, this);

    /// <summary>A street's line, up to the middle of the junction at its end.</summary>
    public List<Point> CourseOf(MappedApproach street)
    {
        var (end, inward) = (this[street.End], BearingOf(JunctionArm.AtEndOf(street)));
        var bends = BendsOf(street);
        if (street.Start is { } start)
        {
            return Joined(
                this[start], BearingOf(new JunctionArm(street, start.Id, Inbound: false)), bends, end, inward);
        }

        return PlaneGeometry.LengthOf([.. bends, end]) > 2 * Stub
            ? [.. bends, end]
            : [end.Moved(inward, Math.Max(2 * Stub, street.Approach.Length)), end];
    }

    /// <summary>A line from one of the several junctions that feed a street, to where the street begins.</summary>
    public List<Point> CourseInto(MappedApproach street, Junction start)
    {
        var course = CourseOf(street);
        var outward = BearingOf(new JunctionArm(street, start.Id, Inbound: false));
        return Joined(this[start], outward, [], course[0], course[1].BearingTo(course[0]));
    }

    /// <summary>From the junction outwards.</summary>
    internal double BearingOf(JunctionArm arm) => bearings[arm];

    private static List<Point> Joined(Point start, double outward, List<Point> bends, Point end, double inward)
    {
        var (first, last) = (bends.FirstOrDefault(end), bends.LastOrDefault(start));
        var stub = Math.Clamp(start.DistanceTo(end) / 3, Clearance, Stub);
        return [start, .. Bend(start, outward, first), .. bends, .. Bend(end, inward, last), end];

        Point[] Bend(Point from, double bearing, Point next) =>
            from.DistanceTo(next) > 1 && PlaneGeometry.AngleBetween(from.BearingTo(next), bearing) < 1
                ? []
                : [from.Moved(bearing, stub)];
    }

    /// <summary>The points of its shape that lie clear of its junctions. Only a given position anchors them.</summary>
    private static List<Point> BendsOf(MappedApproach street) => street.End.Position is { } end
        ? [.. street.Approach.Shape.Distinct().Where(point =>
            point.DistanceTo(end) > Clearance && point.DistanceTo(street.Start?.Position ?? end) > Clearance)]
        : [];

    /// <summary>Turns the arms of placed junctions, and places the junctions that those lead to.</summary>
    private void Spread(IEnumerable<Junction> placed)
    {
        var waiting = new Queue<Junction>(placed);
        while (waiting.TryDequeue(out var junction))
        {
            var arms = streets.Into(junction).Select(JunctionArm.AtEndOf)
                .Concat(streets.OutOf(junction).Select(street => new JunctionArm(street, junction.Id, Inbound: false)));
            var known = arms.Select(arm => (arm, KnownBearing(arm)));
            foreach (var (arm, bearing) in ArmBearingSearch.Complete(known, new AngleConstraints(streets, junction)))
            {
                bearings[arm] = bearing;
                var length = Math.Max(2 * Stub, arm.Street.Approach.Length);
                if (arm.Neighbour is { } id && positions.TryAdd(id, this[junction].Moved(bearing, length)))
                {
                    bearings[new JunctionArm(arm.Street, id, !arm.Inbound)] = bearing + 180;
                    waiting.Enqueue(arm.Inbound ? arm.Street.Start! : arm.Street.End);
                }
            }
        }
    }

    private double? KnownBearing(JunctionArm arm)
    {
        if (bearings.TryGetValue(arm, out var settled))
        {
            return settled;
        }

        var (street, here) = (arm.Street, positions[arm.Junction]);
        var bends = BendsOf(street);
        if (arm.Inbound && bends.Count > 0)
        {
            return here.BearingTo(bends[^1]);
        }

        if (street.Start?.Position is not { } start || street.End.Position is not { } end || start.DistanceTo(end) < 1)
        {
            return null;
        }

        return here.BearingTo(arm.Inbound ? start : bends.FirstOrDefault(end));
    }
}
