using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Search;

namespace Stagecraft.Reports.Comparisons;

/// <summary>The figure by which methods are compared, which is the one that they were asked to minimise.</summary>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Name">Its name in words, with any unit.</param>
/// <param name="Of">Gives the figure for a plan.</param>
internal sealed record ComparisonCriterion(string Key, string Name, Func<Evaluation, double> Of)
{
    /// <summary>The name of the cost by which a search steers. It holds the search's own penalties too.</summary>
    public string SearchCost { get; private init; } = "Delay with any penalties (PCU-h/h)";

    public static ComparisonCriterion For(SearchOptions options, Network network) => options switch
    {
        { Objective: Objective.Capacity } =>
            new("peakSaturation", "Highest saturation at a controller, averaged by flow", PeakSaturation)
            {
                SearchCost = "Weighted saturation and delay",
            },
        _ when CountsPeople(network) => new("weightedDelay", "Weighted delay of people (h/h)", options.CostOf)
        {
            SearchCost = "Weighted delay of people, with any penalties (h/h)",
        },
        { StopPenalty: > 0 } => new("delayAndStops", "Total delay with the stop penalty (PCU-h/h)", options.CostOf),
        _ => new("totalDelay", "Total delay (PCU-h/h)", evaluation => evaluation.Measures.TotalDelay),
    };

    private static bool CountsPeople(Network network) =>
        network.Controllers.SelectMany(controller => controller.Groups).Any(group => group.PedestrianFlow > 0)
        || network.Junctions.SelectMany(junction => junction.Approaches).SelectMany(approach => approach.LaneGroups)
            .Any(lanes => lanes.Occupancy != 1);

    private static double PeakSaturation(Evaluation evaluation)
    {
        var controllers =
            from lanes in evaluation.LaneGroups
            where lanes.Controller is not null
            group lanes by lanes.Controller into same
            select (Flow: same.Sum(lanes => lanes.Flow), Peak: same.Max(lanes => lanes.Saturation));
        var flow = controllers.Sum(controller => controller.Flow);
        return flow > 0 ? controllers.Sum(controller => controller.Flow * controller.Peak) / flow : 0;
    }
}
