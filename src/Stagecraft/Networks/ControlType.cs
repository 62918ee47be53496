namespace Stagecraft.Networks;

/// <summary>How a controller decides when a green ends.</summary>
public enum ControlType
{
    /// <summary>Every green runs in full, on the common clock.</summary>
    Pretimed,

    /// <summary>Detectors can end greens early, but the coordinated phases keep to the cycle and the offset.</summary>
    ActuatedCoordinated,

    /// <summary>Detectors end every green. It keeps to no common clock, so it has no offset.</summary>
    ActuatedUncoordinated,

    /// <summary>Detectors end the minor greens, and the main street has the rest. It has no offset.</summary>
    SemiActuatedUncoordinated,
}
