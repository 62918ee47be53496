using Stagecraft.Editing;
using Stagecraft.Reports;
using Stagecraft.Reports.Controllers;
using Stagecraft.Reports.Page;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Workbench.Views;

/// <summary>The views in which the plan in hand is adjusted. Each is null if there is nothing to show.</summary>
internal static class TimingViews
{
    public static object? Corridor(Scene scene, ViewRequest wanted)
    {
        if (scene.Surveyor.Stretches is not { Count: > 0 } stretches)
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
            Diagram = new TimeSpaceDiagram(scene.Atlas, corridor, [scene.Plan]).Draw(scene.Plan, title).Markup,
            Clocks = controllers.Select(controller => ClockOf(controller, scene)).ToList(),
        };
    }

    public static object? Controller(Scene scene, ViewRequest wanted)
    {
        if (scene.Work.Network.Controllers is not { Count: > 0 } controllers)
        {
            return null;
        }

        var (controller, atlas) = (controllers[wanted.PlaceAmong(controllers.Count)], scene.Atlas);
        var timing = scene.Plan[controller.Id];
        var today = scene.Work.Scenario.Existing.ByController().GetValueOrDefault(controller.Id);
        var rings = RingDiagram.Of(atlas, timing, "Rings and barriers");
        var parts = new TimingEditor(scene.Work.Scenario, scene.Plan.Timing).PartsOf(controller.Id);
        return new
        {
            Choices = controllers.Select(each => scene.NameOf(each.Id)).ToList(),
            Item = atlas.NumberOf(controller.Id),
            Clock = ClockOf(controller.Id, scene),
            Coordination = new ControlWording(controller, today, timing).Alone,
            Diagram = (rings ?? StageDiagram.Of(atlas, timing, "Stages")).Markup,
            Chart = new TimingChart(atlas, timing).Draw("Timing chart").Markup,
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
            Intergreens = NetworkViews.Shown("Least intergreens (s)", new TimingSheet(atlas, timing).Intergreens()),
        };

        string Holds(Part part) => part.Phase is { } phase
            ? $"Ring {phase.Ring}, barrier {phase.Barrier}. {atlas.NameOf(controller, controller.Groups[part.Place])}"
            : string.Join(", ", part.Groups);
    }

    private static string NameOf(Part part) =>
        part.Phase is null ? $"stage {part.Place + 1}" : $"phase {part.Groups[0]}";

    private static object ClockOf(string id, Scene scene) => new
    {
        Id = id,
        Tag = scene.Atlas.Tag(id),
        Name = scene.NameOf(id),
        Number = scene.Atlas.NumberOf(id),
        scene.Plan[id].Cycle,
        scene.Plan[id].Offset,
        scene.Atlas.Index.FindController(id)!.Locked,
    };

    private static TextTable LanesAt(string controller, Scene scene) => new(
        LaneTable.Columns[1..],
        [
            .. from place in scene.Atlas.Index.LaneGroups
               where place.Junction.Controller == controller && place.LaneGroup.Flow > 0
               select LaneTable.Row(place, scene.Today, scene.Plan, scene.Atlas)[1..],
        ]);
}
