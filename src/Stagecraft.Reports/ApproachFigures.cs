using Stagecraft.Networks;

namespace Stagecraft.Reports;

/// <summary>The figures that are reported for the lane groups of an approach together.</summary>
/// <param name="Flow">PCU an hour.</param>
/// <param name="MeanDelay">Seconds for each PCU; null if no traffic was measured there.</param>
/// <param name="VolumeToCapacity">The highest of any lane group.</param>
internal readonly record struct ApproachFigures(double Flow, double? MeanDelay, double VolumeToCapacity)
{
    public static ApproachFigures Of(Approach approach, TimingEvaluation evaluation)
    {
        var all = approach.LaneGroups.Select(lanes => evaluation.Lanes.GetValueOrDefault(lanes.Id))
            .OfType<LaneFigures>().ToList();
        return new(
            all.Sum(lanes => lanes.Flow),
            LaneFigures.MeanDelay(all),
            all.Select(lanes => lanes.Hcm.VolumeToCapacity).DefaultIfEmpty().Max());
    }
}
