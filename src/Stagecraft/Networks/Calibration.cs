namespace Stagecraft.Networks;

/// <summary>Whose capacities the default flow model is fitted to.</summary>
public enum Calibration
{
    /// <summary>Those of the Highway Capacity Manual, for real streets.</summary>
    Hcm,

    /// <summary>
    /// Those of SUMO's default driver, who needs longer gaps. Lanes are taken as their lane groups have them, since a
    /// simulation shows how they are used and how bays block.
    /// </summary>
    Sumo,
}
