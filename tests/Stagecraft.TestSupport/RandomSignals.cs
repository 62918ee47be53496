using Stagecraft.Networks;

namespace Stagecraft.TestSupport;

/// <summary>What a generated signal group is for.</summary>
internal enum SignalRole
{
    /// <summary>All of an approach's traffic that has no other group.</summary>
    Main,

    /// <summary>A protected turn across the oncoming flow.</summary>
    Arrow,

    /// <summary>Such a turn that keeps its green, and gives way, while the oncoming flow runs.</summary>
    YieldingTurn,

    /// <summary>People who walk across the arm.</summary>
    Crossing,
}

/// <summary>The signal groups of one generated junction, with their conflicts and a safe order of stages.</summary>
internal sealed class RandomSignals(RandomChoices random)
{
    /// <summary>For each of the two streets: its turns, then its main flows.</summary>
    public const int StageCount = 4;

    private readonly List<Head> heads = [];
    private readonly double redYellow = random.OneOf(0, 0, 1, 1.5);

    public IEnumerable<SignalGroup> Groups => heads.Select(head => head.Group);

    public List<Conflict> Conflicts { get; } = [];

    /// <summary>Adds a group and returns its id.</summary>
    public string Add(string id, int arm, SignalRole role)
    {
        var group = role == SignalRole.Crossing
            ? new SignalGroup(id) { Pedestrian = true, Yellow = 0, MinGreen = random.OneOf(5, 6, 7) }
            : new SignalGroup(id)
            {
                Yellow = random.OneOf(3, 3, 4, 3.5),
                RedYellow = redYellow,
                MinGreen = random.OneOf(5, 5, 4, 7),
            };
        heads.Add(new Head(group, arm, role));
        return id;
    }

    public void AddConflicts()
    {
        foreach (var ending in heads)
        {
            foreach (var starting in heads.Where(other => ending.Crosses(other) || other.Crosses(ending)))
            {
                var clearance = ending.Group.Pedestrian ? random.OneOf(6, 7.5, 8) : random.OneOf(0, 1, 2, 2, 1.3, 3);
                var intergreen = ending.Group.Yellow + clearance + redYellow;
                Conflicts.Add(new Conflict(ending.Group.Id, starting.Group.Id, intergreen)
                {
                    Permitted = ending.Street == starting.Street
                        && (ending.Role == SignalRole.YieldingTurn || starting.Role == SignalRole.YieldingTurn),
                });
            }
        }
    }

    /// <summary>The groups of a stage. A street with no turning groups shows its main stage twice.</summary>
    public IEnumerable<string> Stage(int stage)
    {
        var street = heads.FindAll(head => head.Street == stage / 2);
        var turns = street.FindAll(head => head.Role is SignalRole.Arrow or SignalRole.YieldingTurn);
        var green = stage % 2 == 0 && turns.Count > 0 ? turns : street.FindAll(head => head.Role != SignalRole.Arrow);
        return green.Select(head => head.Group.Id);
    }

    private sealed record Head(SignalGroup Group, int Arm, SignalRole Role)
    {
        /// <summary>The street with which it runs: 0 from north to south, 1 from east to west.</summary>
        public int Street => (Role == SignalRole.Crossing ? Arm + 1 : Arm) % 2;

        public bool Crosses(Head other) => (Role, other.Role) switch
        {
            (SignalRole.Crossing, SignalRole.Crossing) => false,
            _ when Street != other.Street => true,
            (SignalRole.Arrow or SignalRole.YieldingTurn, SignalRole.Main) => Arm != other.Arm,
            (SignalRole.Arrow, SignalRole.Crossing) => true,
            _ => false,
        };
    }
}
