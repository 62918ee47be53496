using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Generation;

/// <summary>Where two streets of a grid cross.</summary>
internal sealed class GridJunction
{
    private const double Intergreen = 5, LeastGreen = 6, LaneFlow = 1800, Bay = 60, Outskirts = 250;

    /// <summary>The sides from which traffic comes, so that the next is on its left.</summary>
    private static readonly string[] Sides = ["W", "N", "E", "S"];

    private readonly GridStreet row;
    private readonly GridStreet column;
    private readonly double turnFlow;

    /// <param name="row">The street that runs east.</param>
    /// <param name="column">The one that runs north.</param>
    /// <param name="turning">The share of the least flow that makes each turn, which keeps counts balanced.</param>
    public GridJunction(GridStreet row, GridStreet column, double turning)
    {
        (this.row, this.column) = (row, column);
        turnFlow = Math.Round(turning * Enumerable.Range(0, Sides.Length).Min(FlowFrom));
    }

    public Junction Junction => new(IdOf(row, column))
    {
        Name = $"{row.Name} & {column.Name}",
        Position = new Point(column.Place, row.Place),
        Controller = IdOf(row, column),
        Approaches = [.. Enumerable.Range(0, Sides.Length).Select(ApproachFrom)],
    };

    public Controller Controller
    {
        get
        {
            var groups = Stages.SelectMany(stage => stage.Groups).ToList();
            return new(IdOf(row, column))
            {
                Groups = [.. groups.Select(group => new SignalGroup(group) { MinGreen = LeastGreen })],
                Conflicts =
                [
                    .. from one in groups
                       from other in groups
                       where Conflict(one, other)
                       select new Conflict(one, other, Intergreen),
                ],
            };
        }
    }

    /// <summary>Webster's cycle of least delay, (1.5 L + 5) / (1 − Y), in seconds.</summary>
    public double WebsterCycle => (1.5 * Stages.Count * Intergreen + 5) / (1 - Stages.Sum(stage => stage.FlowRatio));

    /// <summary>On each street, any protected turns and then the rest.</summary>
    private List<(ValueList<string> Groups, double FlowRatio)> Stages => field ??=
    [
        .. from side in (int[])[0, 1]
           from turns in StreetOf(side).IsAvenue ? (bool[])[true, false] : [false]
           let suffix = turns ? "L" : ""
           let ahead = (Math.Max(FlowFrom(side), FlowFrom(side + 2)) - turnFlow) / LanesOf(side)
           let groups = (ValueList<string>)[Sides[side] + suffix, Sides[side + 2] + suffix]
           select (groups, (turns ? turnFlow : ahead) / LaneFlow),
    ];

    /// <summary>
    /// Webster's greens: in proportion to the flow ratios, after any that the minimum green holds up.
    /// </summary>
    public ControllerPlan PlanFor(int cycle)
    {
        var (seconds, ratio) = (cycle - Stages.Count * Intergreen, Stages.Sum(stage => stage.FlowRatio));
        var greens = new double[Stages.Count];
        foreach (var (place, stage) in Stages.Index().OrderBy(stage => stage.Item.FlowRatio))
        {
            greens[place] = Math.Max(LeastGreen, Math.Round(seconds * stage.FlowRatio / ratio));
            (seconds, ratio) = (seconds - greens[place], ratio - stage.FlowRatio);
        }

        var stages = Stages.Zip(greens, (stage, green) => new Stage(stage.Groups, green + Intergreen));
        return new ControllerPlan(IdOf(row, column), Offset: 0, [.. stages]);
    }

    private static string IdOf(GridStreet row, GridStreet column) => $"r{row.Number}c{column.Number}";

    /// <summary>Groups of different streets conflict, and a protected turn does with the oncoming flow.</summary>
    private static bool Conflict(string one, string other) =>
        (Array.IndexOf(Sides, one[..1]) - Array.IndexOf(Sides, other[..1])) % 2 != 0
        || (one[0] != other[0] && one.Length != other.Length);

    private GridStreet StreetOf(int side) => side % 2 == 0 ? row : column;

    private int LanesOf(int side) => StreetOf(side).IsAvenue ? 2 : 1;

    private double FlowFrom(int side) => side is 0 or 3 ? StreetOf(side).Flows.Up : StreetOf(side).Flows.Down;

    /// <summary>The crossroads that lies to one side, if the grid goes on there.</summary>
    private (GridStreet Row, GridStreet Column)? Neighbour(int side)
    {
        var (itsRow, itsColumn) = (side % Sides.Length) switch
        {
            0 => (row, column.Before),
            1 => (row.After, column),
            2 => (row, column.After),
            _ => (row.Before, column),
        };
        return itsRow is null || itsColumn is null ? null : (itsRow, itsColumn);
    }

    private Approach ApproachFrom(int side)
    {
        var (id, street, here) = (IdOf(row, column), StreetOf(side), new Point(column.Place, row.Place));
        var length = Neighbour(side) is var (itsRow, itsColumn)
            ? Math.Abs(itsRow.Place - row.Place + itsColumn.Place - column.Place)
            : Outskirts;
        var (east, north) = side switch { 0 => (-1, 0), 1 => (0, 1), 2 => (1, 0), _ => (0, -1) };
        var (approach, oncoming) = ($"{id}.{Sides[side]}", $"{id}.{Sides[(side + 2) % 4]}");
        var left = street.IsAvenue
            ? Going(Turn.Left, side + 1, turnFlow) with { Signals = [$"{Sides[side]}L"] }
            : Going(Turn.Left, side + 1, turnFlow) with { GivesWayTo = [$"{oncoming}.through", $"{oncoming}.right"] };
        ValueList<Movement> ahead =
            [Going(Turn.Through, side + 2, FlowFrom(side) - 2 * turnFlow), Going(Turn.Right, side + 3, turnFlow)];
        return new Approach(approach)
        {
            Name = street.Name,
            Length = length,
            Shape = [new Point(here.X + east * length, here.Y + north * length), here],
            LaneGroups =
            [
                new LaneGroup($"{approach}.1") { Storage = Bay, Movements = [left] },
                new LaneGroup($"{approach}.2") { Lanes = LanesOf(side), Movements = ahead },
            ],
        };

        Movement Going(Turn turn, int towards, double flow) => new($"{approach}.{turn.ToString().ToLowerInvariant()}")
        {
            Turn = turn,
            Flow = flow,
            Exit = Neighbour(towards) is { } next ? $"{IdOf(next.Row, next.Column)}.{Sides[(towards + 2) % 4]}" : null,
            Signals = [Sides[side]],
        };
    }
}
