using Stagecraft.Networks;

namespace Stagecraft.Workbench.Building;

/// <summary>A signalled crossroads or T that is being built. Its controller has the same id.</summary>
/// <param name="Id">Unique in its blueprint.</param>
/// <param name="Position">Its middle.</param>
/// <param name="Arms">Three or four.</param>
internal sealed record JunctionDesign(string Id, Point Position, ValueList<ArmDesign> Arms)
{
    public string? Name { get; init; }

    /// <summary>As proposed, but for the intergreens that an engineer has typed.</summary>
    public ValueList<Conflict> Conflicts { get; init; } = [];

    public bool IsConfirmed { get; init; }

    /// <summary>All of it that conflicts and intergreens depend on.</summary>
    public ValueList<(ArmSide, double, int, bool, BaySignal, bool)> Geometry =>
        [.. Arms.Select(arm => (arm.Side, arm.Speed, arm.Lanes, arm.Bay > 0, arm.BaySignal, arm.Crossing is not null))];

    public ArmDesign? ArmAt(ArmSide side) => Arms.FirstOrDefault(arm => arm.Side == side);

    public string ApproachId(ArmSide side) => $"{Id}-{side.ToString().ToLowerInvariant()}";

    /// <summary>Those that lead to another of its arms.</summary>
    public IEnumerable<Turn> TurnsFrom(ArmSide side) =>
        ((Turn[])[Turn.Through, Turn.Left, Turn.Right]).Where(turn => ArmAt(side.After(turn)) is not null);

    public JunctionDesign WithArm(ArmDesign changed) =>
        this with { Arms = [.. Arms.Select(arm => arm.Side == changed.Side ? changed : arm)] };

    /// <summary>
    /// For the other side of the road. One arm of a T then has no turn across the oncoming flow, and the arm opposite
    /// gains one, so the two exchange their bays as in a mirror.
    /// </summary>
    public JunctionDesign WithBaysFor(Turn farTurn)
    {
        if (Arms.FirstOrDefault(arm => !TurnsFrom(arm.Side).Contains(farTurn)) is not { } losing)
        {
            return this;
        }

        var gaining = ArmAt(losing.Side.After(Turn.Through))!;
        return WithArm(losing with { Bay = 0, BaySignal = BaySignal.Gaps })
            .WithArm(gaining with { Bay = losing.Bay, BaySignal = losing.BaySignal });
    }
}

/// <summary>What a new junction starts as.</summary>
/// <param name="Stem">For a T, the side of its stem; null for a crossroads.</param>
/// <param name="Bays">Whether each turn across the oncoming flow has a bay.</param>
/// <param name="Crossings">Whether each arm has a crossing.</param>
internal sealed record JunctionTemplate(ArmSide? Stem, bool Bays, bool Crossings);
