namespace Stagecraft.Hcm;

/// <summary>What holds up the traffic of a lane group.</summary>
public enum Control
{
    /// <summary>A signal, for at least one of its movements.</summary>
    Signal,

    /// <summary>No signal, but at least one of its movements waits for gaps.</summary>
    GiveWay,

    /// <summary>Nothing.</summary>
    Free,
}
