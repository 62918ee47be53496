using Stagecraft.Flow;
using Stagecraft.Hcm;

namespace Stagecraft.Reports;

/// <summary>A lane group's figures under one timing.</summary>
/// <param name="Delay">
/// Seconds for each PCU, by the model that leads; null if that is a simulation which counted no vehicle here.
/// </param>
/// <param name="Hcm">Gives the capacity and the queues that are reported.</param>
/// <param name="ByFlowModel">What the flow model expects.</param>
internal sealed record LaneFigures(double? Delay, LaneGroupService Hcm, LaneGroupMeasures ByFlowModel)
{
    public string Id => Hcm.Id;

    /// <summary>PCU an hour of demand.</summary>
    public double Flow => Hcm.Flow;

    /// <summary>PCU-hours an hour.</summary>
    public double TotalDelay => Flow * (Delay ?? 0) / 3600;

    /// <summary>Seconds for each PCU, over those of some lane groups that have a delay; null if none has.</summary>
    public static double? MeanDelay(IEnumerable<LaneFigures> laneGroups)
    {
        var measured = laneGroups.Where(lanes => lanes.Delay is not null).ToList();
        var flow = measured.Sum(lanes => lanes.Flow);
        return flow > 0 ? 3600 * measured.Sum(lanes => lanes.TotalDelay) / flow : null;
    }
}
