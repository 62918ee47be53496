using Stagecraft.Building;
using Stagecraft.Reports.Controllers;
using Stagecraft.Reports.Maps;

namespace Stagecraft.Workbench.Views;

/// <summary>The blueprint, and one of its junctions in full; null for a network that was not built here.</summary>
internal static class BuildView
{
    public static object? Of(ViewContext scene, ViewRequest wanted)
    {
        if (scene.Work.Blueprint is not { } blueprint)
        {
            return null;
        }

        var (junctions, saturation) = (blueprint.Junctions, Shading.For(before: null, scene.Plan)[1]);
        return new
        {
            blueprint.Name,
            blueprint.LeftHand,
            Map = scene.Cache.Map.Draw(saturation, scene.Plan.Timing, scene.LinksTo("build")).Markup,
            Junctions = junctions.Select(each => new { each.Id, each.IsConfirmed, each.Position }),
            Junction = junctions.Count > 0 ? Of(junctions[wanted.PlaceAmong(junctions.Count)], blueprint, scene) : null,
        };
    }

    private static object Of(JunctionDesign design, Blueprint blueprint, ViewContext scene)
    {
        var controller = scene.Labels.Index.FindController(design.Id)!;
        return new
        {
            design.Id,
            design.Name,
            design.Position,
            design.IsConfirmed,
            Arms =
                from arm in design.Arms
                let turns = design.TurnsFrom(arm.Side).ToList()
                select new { Design = arm, Turns = turns, CanHaveBay = turns.Contains(blueprint.FarTurn) },
            Groups =
                controller.Groups.Select(group => new { group.Id, Serves = scene.Labels.NameOf(controller, group) }),
            controller.Conflicts,
            Proposed = new SignalDesign(design, blueprint.FarTurn).Proposed(),
            Stages = StageDiagram.Of(scene.Labels, scene.Plan[design.Id], "Stages").Markup,
        };
    }
}
