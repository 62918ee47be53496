namespace Stagecraft.Plans;

/// <summary>What a signal tells a driver, from the most restrictive to the least.</summary>
public enum SignalState : byte
{
    /// <summary>Stop.</summary>
    Red,

    /// <summary>Stop if that is safe.</summary>
    Yellow,

    /// <summary>Go, but give way.</summary>
    GiveWay,

    /// <summary>Go, with priority.</summary>
    Green,
}
