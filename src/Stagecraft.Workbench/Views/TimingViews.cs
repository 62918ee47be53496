using Stagecraft.Editing;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Controllers;
using Stagecraft.Reports.Page;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Workbench.Views;

/// <summary>The views in which the plan in hand is adjusted. Each is null if there is nothing to show.</summary>
internal static class TimingViews
{
    public static object? Corridor(ViewContext scene, ViewRequest wanted)
    {
        if (scene.Cache.Stretches is not { Count: > 0 } stretches)
        {
            return null;
        }

        var place = wanted.PlaceAmong(stretches.Count);
        var (_, title, corridor) = stretches[place];
        var controllers = corridor.Outbound.Signals.Select(signal => signal.Controller).Distinct().Reverse();
        return new
        {
            Choices = stretches.ConvertAll(stretch => stretch.Title),
            Item = place + 1,
            Diagram = new TimeSpaceDiagram(scene.Labels, corridor, [scene.Plan]).Draw(scene.Plan, title).Markup,
            Clocks = controllers.Select(controller => ClockOf(controller, scene)).ToList(),
        };
    }

    public static object? Controller(ViewContext scene, ViewRequest wanted)
    {
        if (scene.Work.Network.Controllers is not { Count: > 0 } controllers)
        {
            return null;
        }

        var (controller, labels) = (controllers[wanted.PlaceAmong(controllers.Count)], scene.Labels);
        var timing = scene.Plan[controller.Id];
        var today = scene.Work.Scenario.Existing.ByController().GetValueOrDefault(controller.Id);
        var rings = RingDiagram.Of(labels, timing, "Rings and barriers");
        var parts = new TimingEditor(scene.Work.Scenario, scene.Plan.Timing).PartsOf(controller.Id);
        return new
        {
            Choices = controllers.Select(each => scene.NameOf(each.Id)).ToList(),
            Item = labels.NumberOf(controller.Id),
            Clock = ClockOf(controller.Id, scene),
            Coordination = new ControlWording(controller, today, timing).Alone,
            Diagram = (rings ?? StageDiagram.Of(labels, timing, "Stages")).Markup,
            Chart = new TimingChart(labels, timing).Draw("Timing chart").Markup,
            Parts = parts.Select(part => new
            {
                part.Place,
                Name = NameOf(part),
                Holds = Holds(part),
                part.Length,
                part.CanSwap,
                HasTwins = part.Twins.Count > 0,
            }),
            Lanes = NetworkViews.Shown("Lane groups", LanesAt(controller.Id, scene)),
            Intergreens = NetworkViews.Shown("Least intergreens (s)", new TimingSheet(labels, timing).Intergreens()),
        };

        string Holds(StageOrPhase part) => part.Phase is { } phase
            ? $"Ring {phase.Ring}, barrier {phase.Barrier}. {labels.NameOf(controller, controller.Groups[part.Place])}"
            : string.Join(", ", part.Groups);
    }

    private static string NameOf(StageOrPhase part) =>
        part.Phase is null ? $"stage {part.Place + 1}" : $"phase {part.Groups[0]}";

    private static object ClockOf(string id, ViewContext scene) => new
    {
        Id = id,
        Tag = scene.Labels.Tag(id),
        Name = scene.NameOf(id),
        Number = scene.Labels.NumberOf(id),
        scene.Plan[id].Cycle,
        scene.Plan[id].Offset,
        scene.Labels.Index.FindController(id)!.Locked,
    };

    private static TextTable LanesAt(string controller, ViewContext scene) => new(
        LaneTable.Columns[1..],
        [
            .. from place in scene.Labels.Index.LaneGroups
               where place.Junction.Controller == controller && place.LaneGroup.Flow > 0
               select LaneTable.Row(place, scene.Today, scene.Plan, scene.Labels)[1..],
        ]);
}
