namespace Stagecraft.Reports;

/// <summary>The model that a figure comes from.</summary>
public enum FigureSource
{
    /// <summary>The default flow model.</summary>
    Flow,

    /// <summary>Cell transmission with platoon dispersion.</summary>
    Ctpdm,

    /// <summary>Webster's formula, for each junction alone.</summary>
    Isolated,

    /// <summary>The mesoscopic simulation.</summary>
    Meso,

    /// <summary>The vehicle simulation.</summary>
    Vehicles,

    /// <summary>SUMO.</summary>
    Sumo,

    /// <summary>The formulas of the Highway Capacity Manual.</summary>
    Hcm,
}
