using Stagecraft.Networks;

namespace Stagecraft.Demand;

/// <summary>Refuses a demand whose ids do not fit the streets. Ranges are left to <see cref="NetworkCheck"/>.</summary>
internal static class DemandCheck
{
    /// <exception cref="ArgumentException">With a line for each id that does not fit.</exception>
    public static void RequireFit(PeriodDemand demand, Network streets)
    {
        var laneGroups = PlacedLaneGroup.AllIn(streets).Select(place => place.LaneGroup).ToList();
        HashSet<string> laneGroupIds = [.. laneGroups.Select(lanes => lanes.Id)];
        HashSet<string> movementIds = [.. laneGroups.SelectMany(lanes => lanes.Movements, (_, one) => one.Id)];
        var upstream = demand.LaneGroups.SelectMany(lanes => lanes.Feeds ?? []).Select(feed => feed.Movement);

        var whole = new FaultCollector([], demand, "The demand");
        whole.NamesEach(
            nameof(demand.Movements), "movement", demand.Movements.Select(one => one.Movement), movementIds);
        whole.NamesEach(
            nameof(demand.LaneGroups), "lane group", demand.LaneGroups.Select(one => one.LaneGroup), laneGroupIds);
        whole.NamesEach(nameof(demand.LaneGroups), "upstream movement", upstream.Distinct(), movementIds);
        InspectPedestrians(demand, streets, whole);
        FaultCollector.ThrowIfAny(whole.Faults);
    }

    private static void InspectPedestrians(PeriodDemand demand, Network streets, FaultCollector whole)
    {
        var controllers = streets.Controllers.ToLookup(controller => controller.Id);
        HashSet<string> controllerIds = [.. controllers.Select(controller => controller.Key)];
        foreach (var groups in demand.Pedestrians.GroupBy(people => people.Controller, people => people.Group))
        {
            if (whole.Names(nameof(demand.Pedestrians), "controller", groups.Key, controllerIds))
            {
                HashSet<string> groupIds = [.. controllers[groups.Key].First().Groups.Select(group => group.Id)];
                var atController = whole with { Name = $"The demand at controller '{groups.Key}'" };
                atController.NamesEach(nameof(demand.Pedestrians), "signal group", groups, groupIds);
            }
        }
    }
}
