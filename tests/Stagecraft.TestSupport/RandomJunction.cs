using Stagecraft.Networks;

namespace Stagecraft.TestSupport;

/// <summary>A crossroads or T-junction. Its arms are numbered clockwise from north.</summary>
internal sealed class RandomJunction
{
    private static readonly string[] ArmNames = ["N", "E", "S", "W"];

    private readonly RandomChoices random;
    private readonly string id;
    private readonly string?[] neighbours;
    private readonly double load;
    private readonly Turn farSide;
    private readonly Turn nearSide;
    private readonly int[] arms;

    /// <summary>The neighbours are the ids of the junctions at the far end of each arm, where there is one.</summary>
    public RandomJunction(
        RandomChoices random, Junction junction, string?[] neighbours, bool signalled, bool leftHand, double load)
    {
        (this.random, this.neighbours, this.load) = (random, neighbours, signalled ? load : load / 2);
        (farSide, nearSide) = leftHand ? (Turn.Right, Turn.Left) : (Turn.Left, Turn.Right);
        id = junction.Id;
        arms = neighbours[0] is null && random.Chance(0.25) ? [1, 2, 3] : [0, 1, 2, 3];
        Signalled = signalled;
        Signals = new RandomSignals(random);
        var crossings = arms.Where(_ => signalled && random.Chance(0.2)).ToList();
        Junction = junction with { Approaches = [.. arms.Select(arm => ApproachOn(arm, crossings))] };
        Signals.AddConflicts();
    }

    public Junction Junction { get; }

    public bool Signalled { get; }

    public RandomSignals Signals { get; }

    private static int Opposite(int arm) => (arm + 2) % 4;

    private static int ExitArm(int arm, Turn turn) =>
        (arm + turn switch { Turn.Left => 1, Turn.Right => 3, _ => 2 }) % 4;

    private string ApproachId(int arm) => $"{id}{ArmNames[arm]}";

    private string MovementId(int arm, Turn turn) => $"{ApproachId(arm)}.{turn.ToString().ToLowerInvariant()}";

    private bool Exists(int arm, Turn turn) => arms.Contains(arm) && arms.Contains(ExitArm(arm, turn));

    private Approach ApproachOn(int arm, List<int> crossings)
    {
        var main = Signalled ? Signals.Add(ApproachId(arm), arm, SignalRole.Main) : null;
        var shared = new List<Movement>();
        var laneGroups = new List<LaneGroup>();
        foreach (var turn in new[] { Turn.Through, nearSide, farSide }.Where(turn => Exists(arm, turn)))
        {
            var movement = MovementOf(arm, turn, main, crossings);
            if (shared.Count == 0 || random.Chance(turn == farSide ? 0.4 : 0.8))
            {
                shared.Add(movement);
            }
            else
            {
                var bay = Lanes($"{movement.Id}-bay", [Signalled ? InOwnLane(movement, arm) : movement]);
                laneGroups.Add(bay with { Storage = random.OneOf<double?>(null, 30, 55) });
            }
        }

        laneGroups.Insert(0, Lanes($"{ApproachId(arm)}.main", [.. shared]) with { Lanes = random.OneOf(1, 1, 2) });
        if (crossings.Contains(arm))
        {
            var walk = Signals.Add($"{ApproachId(arm)}-walk", arm, SignalRole.Crossing);
            var crossing = new Movement(MovementId(arm, Turn.Crossing)) { Turn = Turn.Crossing, Signals = [walk] };
            laneGroups.Add(new LaneGroup(crossing.Id) { Movements = [crossing] });
        }

        return new Approach(ApproachId(arm))
        {
            Length = random.OneOf(200, random.Between(60, 500), random.Between(600, 4000) / 10.0),
            Speed = random.OneOf(50 / 3.6, 30 / 3.6, 13.89, 8.33, 16),
            LaneGroups = [.. laneGroups.Select((lanes, place) => lanes with { Pattern = PatternOf(arm + place) })],
        };
    }

    private LaneGroup Lanes(string laneGroupId, ValueList<Movement> movements) => new(laneGroupId)
    {
        SaturationFlow = random.OneOf(1800, 1800, 1650, 1925),
        StartLoss = random.OneOf(2, 2, 1.4, 3),
        EndGain = random.OneOf(2, 2, 0, 2.5),
        Movements = movements,
    };

    private Movement MovementOf(int arm, Turn turn, string? signal, List<int> crossings)
    {
        var exit = ExitArm(arm, turn);
        var foes = new List<string>();
        if (turn == farSide && Exists(Opposite(arm), Turn.Through))
        {
            foes.Add(MovementId(Opposite(arm), Turn.Through));
        }

        if (turn != Turn.Through && crossings.Contains(exit))
        {
            foes.Add(MovementId(exit, Turn.Crossing));
        }

        // Without signals, the street from east to west has priority.
        if (!Signalled && arm % 2 == 0)
        {
            foes.AddRange([MovementId(1, Turn.Through), MovementId(3, Turn.Through)]);
        }

        var flow = turn == Turn.Through ? random.Between(100, 450) : random.Between(20, 130);
        return new Movement(MovementId(arm, turn))
        {
            Turn = turn,
            Flow = random.Chance(0.04) ? 0 : Math.Round(flow * load, 1),
            Exit = neighbours[exit] is { } next ? $"{next}{ArmNames[Opposite(exit)]}" : null,
            Signals = signal is null ? [] : [signal],
            GivesWayTo = [.. foes],
            WaitingPlaces = foes.Count > 0 ? random.OneOf(1, 1, 0, 2.5) : 1,
            CriticalGap = Signalled ? 4.5 : 6.2,
        };
    }

    /// <summary>Steady, in quarters with a peak, or in thirds with a lull.</summary>
    private static ValueList<double> PatternOf(int kind) => kind switch
    {
        1 => [80, 140, 110, 70],
        2 => [1, 0, 2.5],
        _ => [],
    };

    /// <summary>A turn with a lane of its own may have signals of its own, or be a slip road that has none.</summary>
    private Movement InOwnLane(Movement turn, int arm)
    {
        if (turn.Turn == nearSide)
        {
            var merging = Opposite(ExitArm(arm, nearSide));
            return Exists(merging, Turn.Through) && random.Chance(0.4)
                ? turn with { Signals = [], GivesWayTo = [.. turn.GivesWayTo, MovementId(merging, Turn.Through)] }
                : turn;
        }

        var group = $"{ApproachId(arm)}-turn";
        return random.Between(0, turn.GivesWayTo.Contains(MovementId(Opposite(arm), Turn.Through)) ? 3 : 1) switch
        {
            0 => turn,
            1 => turn with { Signals = [Signals.Add(group, arm, SignalRole.Arrow)], GivesWayTo = [] },
            2 => turn with { Signals = [.. turn.Signals, Signals.Add(group, arm, SignalRole.Arrow)] },
            _ => turn with { Signals = [Signals.Add(group, arm, SignalRole.YieldingTurn)] },
        };
    }
}
