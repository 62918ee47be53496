using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Reports.Controllers;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports;

/// <summary>
/// A study as sentences and tables of plain text. A figure that differs from the existing timing's reads "90 → 72".
/// </summary>
public sealed class StudyText
{
    private readonly Study study;

    internal StudyText(Study study) => this.study = study;

    /// <summary>A line to put above the table from <see cref="Simulated"/>.</summary>
    public static string SimulationNote =>
        "Stagecraft's vehicle simulation also counts waiting to enter and slow driving:";

    /// <summary>Such as "4 controllers, 3,200 vehicles an hour."</summary>
    public string Size => $"{Wording.Count(study.Network.Controllers.Count, "controller")}, "
        + $"{Wording.Number(After.DemandPerHour)} vehicles an hour.";

    /// <summary>Says which flow model gave the figures.</summary>
    public string Source => After.Model switch
    {
        ModelKind.Meso => "Delays and stops are from the mesoscopic simulation (--model meso).",
        ModelKind.Ctpdm => "Figures are estimates by cell transmission with platoon dispersion (--model ctpdm).",
        ModelKind.Isolated => "Figures are estimates by Webster's formula, for each junction alone (--model isolated).",
        _ => "Figures are estimates by the default flow model.",
    };

    /// <summary>Says what came of refining the plan in SUMO; null if it was not refined.</summary>
    public string? Refinement => study.Search?.Refined is { } refined
        ? $"On {Wording.Count(refined.Seeds, "new seed")} in SUMO, the refined plan had "
            + $"{Wording.Number(refined.RefinedDelay, 1)} s of delay a trip, "
            + $"and the unrefined one {Wording.Number(refined.UnrefinedDelay, 1)} s. "
            + (refined.Kept ? "The refined plan is kept." : "That is no clear win, so the unrefined plan is kept.")
        : null;

    /// <summary>The HCM's delay, level of service, v/c and reserve capacity at signals, in one sentence.</summary>
    public string Capacity => Hcm.Summary;

    /// <summary>The reserve capacity at signals under the timing that is studied, such as "12%".</summary>
    public string ReserveCapacity => HcmTables.Reserve(study.After.Hcm.AtSignals);

    internal HcmTables Hcm => field ??= new HcmTables(study.Before, study.After);

    private Evaluation? Before => study.Before?.Evaluation;

    private Evaluation After => study.After.Evaluation;

    /// <summary>The approaches whose counts differ from what the junction upstream sends them.</summary>
    public static TextTable Imbalances(Network network) => ImbalanceTable.Of(Imbalance.In(network));

    /// <summary>The flow model's totals for the network.</summary>
    /// <param name="heading">The heading of the column for the timing that is studied.</param>
    public TextTable Measures(string heading = "After") => MeasureTables.Of(Before?.Measures, After.Measures, heading);

    /// <summary>The vehicle simulation's totals; null if it did not run.</summary>
    /// <param name="heading">The heading of the column for the timing that is studied.</param>
    public TextTable? Simulated(string heading = "After") => study.After.Simulated is { } simulated
        ? MeasureTables.Simulated(study.Before?.Simulated, simulated, heading)
        : null;

    /// <summary>Every lane group by its id, with the most delay first.</summary>
    public TextTable LaneGroups() => MeasureTables.LaneGroups(Before, After);

    /// <summary>
    /// The lane groups that have traffic, with their streets and turns, and the most delay first. In a study from a
    /// <see cref="StudyCache"/>, the first 4,000 also have a picture of their flows and queue through the cycle.
    /// </summary>
    public TextTable LaneGroupDetails() => LaneGroupTable.Of(study);

    /// <summary>The waits of people on foot, with the most delay first.</summary>
    public TextTable Crossings() => MeasureTables.Crossings(Before, After);

    /// <summary>The HCM's measures, with a row for each junction that has traffic.</summary>
    public TextTable Junctions() => Hcm.Junctions();

    /// <summary>The HCM's measures of approaches and lane groups: a table for each junction with traffic.</summary>
    public IReadOnlyList<TextTable> JunctionDetails() =>
        Hcm.Sections(study.Network.Junctions).ConvertAll(junction => junction.LaneGroups);

    /// <summary>The through bandwidth of each corridor, with a row for each direction.</summary>
    public TextTable Bands() => BandTable.Of(study);

    /// <summary>The cycle, offset and stage lengths or splits of each controller.</summary>
    public TextTable Controllers() => TimingTables.Overview(study);

    /// <summary>The changes to approve, which name controllers by their tags and movements by their streets.</summary>
    public IReadOnlyList<Approval> Approvals() => Approval.Among(study.Changes.Select(study.Labels.WithLabels));
}
