using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Controllers;

/// <summary>A junction's arms at their true bearings, with an arrow for each movement that has green.</summary>
internal sealed class JunctionSketch(NetworkLabels labels, Junction junction)
{
    /// <summary>Degrees by which an arm may lie off the square and still take a turn.</summary>
    private const double Skew = 50;

    private readonly List<(MappedApproach Street, double Arm)> arms =
        [.. labels.Streets.Into(junction).Where(each => each.LaneGroups.Count > 0)
            .Select(each => (each, labels.ArmOf(each)))];

    public static LineStyle Protected { get; } = new(Colours.Black, 2);

    public static LineStyle GivingWay { get; } = new(Colours.Blue, 2, "4 2.5");

    public static LineStyle OnFoot { get; } = new(Colours.Orange, 2.5, "1.5 2.5");

    public static LineStyle StopBar { get; } = new(Colours.Red, 3);

    /// <summary>Degrees from an arm to the side on which traffic comes in.</summary>
    private double Kerb => labels.Network.LeftHand ? -90 : 90;

    /// <summary>Whether traffic that a movement gives way to can come while some groups have green.</summary>
    public static bool IsOpposed(Movement movement, ValueList<string> green, NetworkLabels labels) =>
        movement.GivesWayTo.Select(id => labels.Index.Movement(id).Movement)
            .Any(foe => foe.Signals.Count == 0 || Goes(foe, green));

    /// <summary>The roads, and a bar across each approach that has no green.</summary>
    public void DrawRoads(SvgElement layer, Pixel centre, double radius, ValueList<string> green)
    {
        var roads = arms.SelectMany(each => each.Street.Movements.Select(movement => ExitOf(each.Arm, movement.Turn)))
            .Concat(arms.Select(each => each.Arm)).DistinctBy(arm => Math.Round(Math.IEEERemainder(arm, 360)));
        layer.Lines(
            new LineStyle("#ececea", 0.8 * radius),
            roads.Select(arm => new[] { centre.Towards(arm, -0.2 * radius), centre.Towards(arm, radius) }));
        var held =
            from each in arms
            where each.Street.Movements.All(movement => movement.Signals.Count > 0 && !Goes(movement, green))
            let middle = centre.Towards(each.Arm, 0.68 * radius)
            let across = each.Arm + Kerb
            select new[] { middle.Towards(across, 0.04 * radius), middle.Towards(across, 0.38 * radius) };
        layer.Lines(StopBar, held);
    }

    /// <param name="layer">Where to draw.</param>
    /// <param name="centre">The junction's middle.</param>
    /// <param name="radius">The length of its arms.</param>
    /// <param name="green">The groups whose movements are drawn.</param>
    /// <param name="givesWay">Says which of those must give way.</param>
    public void DrawArrows(
        SvgElement layer, Pixel centre, double radius, ValueList<string> green, Func<Movement, bool> givesWay)
    {
        foreach (var (street, arm) in arms)
        {
            // Most junctions of a SUMO network allow U-turns that nobody makes.
            var going = street.Movements.Where(each => Goes(each, green) && each is not { Turn: Turn.UTurn, Flow: 0 });
            foreach (var turn in going.GroupBy(movement => movement.Turn))
            {
                DrawArrow(layer, turn.Any(givesWay) ? GivingWay : Protected, centre, radius, arm, turn.Key);
            }
        }

        var crossed = labels.Streets.Into(junction).Where(street => street.Approach.LaneGroups
            .SelectMany(lanes => lanes.Movements)
            .Any(movement => movement.Turn == Turn.Crossing && Goes(movement, green)));
        foreach (var arm in crossed.Select(labels.ArmCrossedBy))
        {
            var middle = centre.Towards(arm, 0.86 * radius);
            layer.Line(OnFoot, middle.Towards(arm + 90, radius / 2), middle.Towards(arm - 90, radius / 2));
        }
    }

    private static bool Goes(Movement movement, ValueList<string> green) => movement.Signals.Any(green.Contains);

    private void DrawArrow(SvgElement layer, LineStyle stroke, Pixel centre, double radius, double arm, Turn turn)
    {
        var lane = radius * (turn == Turn.Through ? 0.2 : turn == labels.Streets.NearTurn ? 0.33 : 0.07);
        var (exit, head) = (ExitOf(arm, turn), Math.Max(5, radius / 7));
        var start = centre.Towards(arm, 0.95 * radius).Towards(arm + Kerb, lane);
        var end = centre.Towards(exit, 0.75 * radius - head / 2).Towards(exit - Kerb, lane);
        var pull = radius * (turn == Turn.UTurn ? 0.3 : turn == labels.Streets.NearTurn ? 0.35 : 0.6);
        layer.Curve(stroke, start, start.Towards(arm, -pull - 0.2 * radius), end.Towards(exit, -0.7 * pull), end);
        layer.Shape(
            stroke.Colour, 1,
            [end.Towards(exit, head), end.Towards(exit + 90, head / 2), end.Towards(exit - 90, head / 2)]);
    }

    /// <summary>The arm nearest to where a turn would lead at a square junction, or else that very bearing.</summary>
    private double ExitOf(double arm, Turn turn)
    {
        var square = arm + PlaneGeometry.TurnAngle(turn);
        return arms.Select(each => each.Arm).Where(other => PlaneGeometry.AngleBetween(other, square) <= Skew)
            .OrderBy(other => PlaneGeometry.AngleBetween(other, square)).FirstOrDefault(square);
    }
}
