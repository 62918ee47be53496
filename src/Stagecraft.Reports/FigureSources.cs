using Stagecraft.Flow;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports;

/// <summary>Names the models.</summary>
public static class FigureSources
{
    /// <summary>As a label, such as "Mesoscopic simulation".</summary>
    public static string Title(this FigureSource source) => source switch
    {
        FigureSource.Flow => "Flow model",
        FigureSource.Ctpdm => "Cell transmission model",
        FigureSource.Isolated => "Webster's formula",
        FigureSource.Meso => "Mesoscopic simulation",
        FigureSource.Vehicles => "Vehicle simulation",
        FigureSource.Sumo => "SUMO",
        _ => "HCM",
    };

    /// <summary>Within a sentence, such as "the mesoscopic simulation".</summary>
    public static string InWords(this FigureSource source) => source switch
    {
        FigureSource.Isolated or FigureSource.Sumo => source.Title(),
        FigureSource.Hcm => "the HCM",
        _ => $"the {source.Title().ToLowerInvariant()}",
    };

    internal static bool IsSimulation(this FigureSource source) =>
        source is FigureSource.Meso or FigureSource.Vehicles or FigureSource.Sumo;

    internal static FigureSource Of(Evaluation evaluation) => evaluation.Model switch
    {
        ModelKind.Ctpdm => FigureSource.Ctpdm,
        ModelKind.Isolated => FigureSource.Isolated,
        _ => FigureSource.Flow,
    };

    internal static FigureSource Of(SimulatedMeasures simulated) =>
        simulated.Model == SimulationKind.Meso ? FigureSource.Meso : FigureSource.Vehicles;
}
