using Stagecraft.Reports.Differences;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Page;

/// <summary>The appendix with the figures of every model, and where they differ.</summary>
internal sealed class ModelsSection
{
    public ModelsSection(Study study, HcmTables hcm, PageContents contents)
    {
        var (tables, differences) = (new ModelTables(study), new DifferenceText(study));
        Totals = contents.Table("models", "The network by each model", tables.Totals());
        Differences = contents.Table("differences", "The differences that matter most", differences.Table());
        Explanations = differences.Explanations();
        ControlDelays = contents.Table("control-delay", "The HCM's control delay", hcm.ControlDelays());
        LaneGroups = contents.Table("lane-groups-by-model", "Lane groups by each model", tables.LaneGroups());
    }

    public PageTable? Totals { get; }

    /// <summary>Null if the models agree.</summary>
    public PageTable? Differences { get; }

    public List<string> Explanations { get; }

    public PageTable? ControlDelays { get; }

    public PageTable? LaneGroups { get; }
}
