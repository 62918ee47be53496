using Stagecraft.Reports;
using Stagecraft.Workbench.Building;

namespace Stagecraft.Workbench.Views;

/// <summary>The blueprint, and one of its junctions in full; null for a network that was not built here.</summary>
internal static class BuildView
{
    public static object? Of(ViewContext context)
    {
        if (context.Work.Blueprint is not { } blueprint)
        {
            return null;
        }

        var junctions = blueprint.Junctions;
        var shown = junctions.Count > 0 ? junctions[context.Request.PlaceAmong(junctions.Count)] : null;
        return new
        {
            blueprint.Name,
            blueprint.LeftHand,
            Map = context.Study.Drawings.SaturationMap(context.LinksTo("build")),
            Junctions = junctions.Select(each => new { each.Id, each.IsConfirmed, each.Position }),
            Junction = shown is null ? null : Of(shown, blueprint, context.Study.ForController(shown.Id)),
        };
    }

    private static object Of(JunctionDesign design, Blueprint blueprint, ControllerReport report)
    {
        var controller = report.Controller;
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
            Groups = controller.Groups.Select(group => new { group.Id, Serves = report.TrafficOf(group) }),
            controller.Conflicts,
            Proposed = new SignalDesign(design, blueprint.FarTurn).Proposed(),
            Stages = report.Diagram(),
        };
    }
}
