using Stagecraft.Networks;

namespace Stagecraft.Workbench.Building;

/// <summary>One arm of a junction that is being built: a two-way street, and the traffic that comes in by it.</summary>
internal sealed record ArmDesign
{
    public required ArmSide Side { get; init; }

    public string? Street { get; init; }

    /// <summary>Kilometres an hour.</summary>
    public double Speed { get; init; } = 50;

    /// <summary>In each direction, without any bay.</summary>
    public int Lanes { get; init; } = 1;

    /// <summary>Metres of a lane for the turn across the oncoming flow; 0 if there is none.</summary>
    public double Bay { get; init; }

    public BaySignal BaySignal { get; init; }

    /// <summary>People an hour on its signalled crossing; null if it has none.</summary>
    public double? Crossing { get; init; }

    /// <summary>PCU an hour.</summary>
    public double Left { get; init; }

    /// <inheritdoc cref="Left"/>
    public double Through { get; init; }

    /// <inheritdoc cref="Left"/>
    public double Right { get; init; }

    /// <summary>The id of the junction at its other end, if it leads to one.</summary>
    public string? JoinedTo { get; init; }

    public double FlowOf(Turn turn) => turn switch
    {
        Turn.Left => Left,
        Turn.Right => Right,
        _ => Through,
    };
}

/// <summary>How the turn across the oncoming flow is signalled. An arrow needs a bay.</summary>
internal enum BaySignal
{
    /// <summary>It goes in gaps, on the round green.</summary>
    Gaps,

    /// <summary>It goes only on an arrow of its own.</summary>
    Arrow,

    /// <summary>It goes on an arrow, and also in gaps.</summary>
    Both,
}
