namespace Stagecraft.Networks;

/// <summary>Runs one plan for one or more junctions.</summary>
/// <param name="Id">Unique among the network's controllers.</param>
public sealed record Controller(string Id)
{
    /// <summary>Its signal groups.</summary>
    public ValueList<SignalGroup> Groups { get; init; } = [];

    /// <summary>Every conflict between its groups, once in each direction.</summary>
    public ValueList<Conflict> Conflicts { get; init; } = [];

    /// <summary>Whether it must keep its existing timing.</summary>
    public bool Locked { get; init; }

    /// <summary>Whether it must keep its existing offset, as a master controller does.</summary>
    public bool KeepsOffset { get; init; }

    /// <summary>
    /// How it runs today. With rings it runs a new plan in the same way; new stages or stage lengths are pretimed.
    /// </summary>
    public ControlType Control { get; init; }

    /// <summary>With rings, where its cycle starts. If null, with the first barrier.</summary>
    public OffsetReference? Reference { get; init; }

    /// <summary>Whether its groups are phases and overlaps, so that it runs rings and not stages.</summary>
    public bool HasRings => Groups.Any(group => group.Phase is not null);

    /// <summary>How it runs a plan, given whether that changes its greens.</summary>
    public ControlType ControlWhen(bool isRetimed) => isRetimed && !HasRings ? ControlType.Pretimed : Control;

    /// <summary>Whether an offset means anything to it, given whether a plan changes its greens.</summary>
    public bool HasOffsetWhen(bool isRetimed) =>
        ControlWhen(isRetimed) is ControlType.Pretimed or ControlType.ActuatedCoordinated;
}
