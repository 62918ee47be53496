using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Workbench.Building;

/// <summary>
/// Works out intergreens on a square junction: the yellow, plus the time that the last to go needs to clear the place
/// where two paths meet, less the time that the first to come needs to reach it.
/// </summary>
internal sealed class GeometricIntergreens(JunctionDesign junction, Turn farTurn)
{
    /// <summary>Metres.</summary>
    private const double LaneWidth = 3.5, Corner = 4, CrossingWidth = 4, VehicleLength = 6;

    /// <summary>Metres a second.</summary>
    private const double ClearingStraight = 10, ClearingTurn = 7, Entering = 11.1, Walking = 1.2;

    private const int Samples = 40;

    /// <summary>Degrees from an arm to the side on which traffic comes in.</summary>
    private readonly double kerb = farTurn == Turn.Left ? 90 : -90;

    /// <summary>Seconds, which grow with the speed.</summary>
    public static double YellowOf(ArmDesign arm) => YellowAt(arm.Speed);

    /// <inheritdoc cref="YellowOf"/>
    public static double YellowAt(double kilometresAnHour) => kilometresAnHour switch
    {
        <= 50 => 3,
        <= 60 => 4,
        _ => 5,
    };

    /// <summary>Whole seconds, for the worst pair of their lanes.</summary>
    public double Intergreen(JunctionPath ending, JunctionPath starting)
    {
        var needs =
            from leaving in LinesOf(ending)
            from coming in LinesOf(starting)
            let nearest = Nearest(leaving, coming)
            let arrival = starting.IsOnFoot ? 0 : PlaneGeometry.LengthOf(coming[..(nearest.Other + 1)]) / Entering
            select ToClear(ending, leaving, nearest.One) - arrival;
        return Math.Ceiling(Math.Max(needs.Max(), ending.IsOnFoot ? 0 : YellowOf(ending.Arm) + 1) - 1e-9);
    }

    /// <summary>People may have set off from either kerb, so they need the whole width.</summary>
    private static double ToClear(JunctionPath path, Point[] line, int meeting) => path.IsOnFoot
        ? PlaneGeometry.LengthOf(line) / Walking
        : YellowOf(path.Arm) + (PlaneGeometry.LengthOf(line[..(meeting + 1)]) + VehicleLength)
            / (path.Turn == Turn.Through ? ClearingStraight : ClearingTurn);

    private static (int One, int Other) Nearest(Point[] one, Point[] other) => (
        from i in Enumerable.Range(0, one.Length)
        from j in Enumerable.Range(0, other.Length)
        select (i, j)).MinBy(pair => one[pair.i].DistanceTo(other[pair.j]));

    private static int LanesIn(ArmDesign arm) => arm.Lanes + (arm.Bay > 0 ? 1 : 0);

    /// <summary>A quadratic Bézier curve.</summary>
    private static Point[] Curve(Point start, Point pull, Point end) =>
    [
        .. from sample in Enumerable.Range(0, Samples + 1)
           let share = (double)sample / Samples
           select Between(Between(start, pull, share), Between(pull, end, share), share),
    ];

    private static Point Between(Point one, Point other, double share) =>
        new(double.Lerp(one.X, other.X, share), double.Lerp(one.Y, other.Y, share));

    /// <summary>Its path from each lane that it can start in. Lanes count from the middle of the road.</summary>
    private IEnumerable<Point[]> LinesOf(JunctionPath path)
    {
        var (arm, exit) = (path.Arm, junction.ArmAt(path.Exit)!);
        if (path.IsOnFoot)
        {
            var along = StopLineOf(arm) - CrossingWidth / 2;
            var (one, other) = (On(arm, along, LanesIn(arm)), On(arm, along, -arm.Lanes));
            return [Curve(one, Between(one, other, 0.5), other)];
        }

        var bays = LanesIn(arm) - arm.Lanes;
        return path.Turn == farTurn ? [Line(0, 0)]
            : path.Turn != Turn.Through ? [Line(LanesIn(arm) - 1, exit.Lanes - 1)]
            : Enumerable.Range(0, arm.Lanes).Select(lane => Line(bays + lane, Math.Min(lane, exit.Lanes - 1)));

        Point[] Line(int from, int to)
        {
            var (start, end) = (On(arm, StopLineOf(arm), from + 0.5), On(exit, StopLineOf(exit), -to - 0.5));
            var corner = arm.Side is ArmSide.East or ArmSide.West
                ? new Point(end.X, start.Y)
                : new Point(start.X, end.Y);
            return Curve(start, path.Turn == Turn.Through ? Between(start, end, 0.5) : corner, end);
        }
    }

    /// <summary>A place some metres out along an arm, and some lanes to the side of its incoming traffic.</summary>
    private Point On(ArmDesign arm, double metres, double lanes) =>
        default(Point).Moved(arm.Side.Bearing(), metres).Moved(arm.Side.Bearing() + kerb, lanes * LaneWidth);

    /// <summary>Metres from the middle: beyond the street across, its corner and any crossing.</summary>
    private double StopLineOf(ArmDesign arm)
    {
        var across = ((Turn[])[Turn.Left, Turn.Right]).Select(turn => junction.ArmAt(arm.Side.After(turn)));
        return LaneWidth * across.OfType<ArmDesign>().Max(LanesIn) + Corner
            + (arm.Crossing is null ? 0 : CrossingWidth);
    }
}
