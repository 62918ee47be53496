namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>How far a ring has come with its latest phase.</summary>
internal enum PhaseLight
{
    /// <summary>Its clearance is over, or it has run no phase in this barrier.</summary>
    Cleared,

    Green,
    Yellow,
    AllRed,
}
