using Stagecraft.Networks;

namespace Stagecraft.Reports;

/// <summary>The flow model's figures for the lane groups of an approach together.</summary>
/// <param name="Flow">PCU an hour.</param>
/// <param name="TotalDelay">PCU-hours an hour.</param>
/// <param name="Saturation">The highest of any lane group.</param>
internal readonly record struct ApproachFigures(double Flow, double TotalDelay, double Saturation)
{
    /// <summary>Seconds for each PCU.</summary>
    public double MeanDelay => Flow > 0 ? 3600 * TotalDelay / Flow : 0;

    public static ApproachFigures Of(Approach approach, TimingEvaluation evaluation)
    {
        var all = approach.LaneGroups.Select(lanes => evaluation.Lanes[lanes.Id]).ToList();
        return new(
            all.Sum(lanes => lanes.Flow),
            all.Sum(lanes => lanes.TotalDelay),
            all.Select(lanes => lanes.Saturation).DefaultIfEmpty().Max());
    }
}
