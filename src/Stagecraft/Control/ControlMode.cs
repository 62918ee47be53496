namespace Stagecraft.Plans;

/// <summary>How a network's controllers are run.</summary>
public enum ControlMode
{
    /// <summary>Each as its own kind, with its actuation if it has any.</summary>
    Keep,

    /// <summary>All pretimed: every green runs in full, on the common clock.</summary>
    Fixed,
}
