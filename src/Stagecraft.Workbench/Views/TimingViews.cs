using Stagecraft.Editing;
using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>The views in which the current plan is adjusted. Each is null if there is nothing to show.</summary>
internal static class TimingViews
{
    public static object? Corridor(ViewContext context)
    {
        var drawings = context.Study.Drawings;
        if (drawings.CorridorParts is not { Count: > 0 } parts)
        {
            return null;
        }

        var place = context.Request.PlaceAmong(parts.Count);
        var (title, corridor) = parts[place];
        var controllers = corridor.Outbound.Signals.Select(signal => signal.Controller).Distinct().Reverse();
        return new
        {
            Choices = parts.Select(part => part.Title),
            Item = place + 1,
            Diagram = drawings.TimeSpace(corridor, title),
            Clocks = controllers.Select(id => CycleAndOffset(context.Study.ForController(id), context)),
        };
    }

    public static object? Controller(ViewContext context)
    {
        if (context.Work.Network.Controllers is not { Count: > 0 } controllers)
        {
            return null;
        }

        var id = controllers[context.Request.PlaceAmong(controllers.Count)].Id;
        var report = context.Study.ForController(id);
        var parts = new TimingEditor(context.Work.Scenario, context.Work.Timing).PartsOf(id);
        return new
        {
            Choices = controllers.Select(each => context.NameOf(each.Id)),
            Item = report.Number,
            Clock = CycleAndOffset(report, context),
            Coordination = report.ControlAlone,
            Diagram = report.Diagram(),
            Chart = report.TimingChart(),
            Parts = parts.Select(part => Describe(part, report)),
            Lanes = TableView.Of("Lane groups", report.LaneGroups()),
            Greens = TableView.Of("Greens to expect", report.ActuatedGreens()),
            Intergreens = TableView.Of("Least intergreens (s)", report.Intergreens()),
        };
    }

    private static object Describe(StageOrPhase part, ControllerReport report)
    {
        var (name, holds) = report.DescribeStageOrPhase(part.Place);
        return new { part.Place, name, holds, part.Length, part.CanSwap, HasTwins = part.Twins.Count > 0 };
    }

    private static object CycleAndOffset(ControllerReport report, ViewContext context) => new
    {
        report.Controller.Id,
        report.Tag,
        Name = context.NameOf(report.Controller.Id),
        report.Number,
        report.Timing.Cycle,
        report.Timing.Offset,
        report.Controller.Locked,
    };
}
