using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>Today's timing, the named plans and the current plan, side by side.</summary>
internal static class CompareView
{
    public static object Of(ViewContext context)
    {
        var named = context.Work.Plans.Select(plan => (plan.Name, Fit: context.Cache.FitOf(plan.Text))).ToList();
        var plans = Compared(named, context);
        var (parts, studies) = (context.Study.Drawings.CorridorParts, plans.ConvertAll(plan => plan.Study));
        var place = context.Request.PlaceAmong(parts.Count + 1);
        var columns = plans.ConvertAll(plan => Column.Number(plan.Name));
        var timings = new TextTable([Column.Controller, .. columns], Timings(studies, context));
        var measures = new TextTable([Column.Text("Measure"), .. columns], Measures(studies, context));
        return new
        {
            Kept = named.Select(plan => plan.Name),
            Remarks = named.Select(plan => plan.Fit.RemarkOn(plan.Name)).OfType<string>(),
            HasToday = context.Study.Before is not null,
            Measures = TableView.Of("Measures", measures),
            Timings = TableView.Of("Cycle and offset (s)", timings),
            Choices = parts.Select(part => part.Title).Append("Map of delay"),
            Item = place + 1,
            Pictures = plans.ConvertAll(plan => new { Title = plan.Name, Markup = Draw(plan.Name, plan.Study) }),
        };

        string Draw(string name, Study study) => place < parts.Count
            ? study.Drawings.TimeSpace(parts[place].Corridor, name, studies)
            : study.Drawings.DelayMap(context.LinksTo("controllers"));
    }

    private static List<(string Name, Study Study)> Compared(
        List<(string Name, StoredPlanCheck Fit)> named, ViewContext context)
    {
        List<(string, Study)> today =
            context.Study.Before is { } before ? [("Today", context.StudyOf(before.Timing))] : [];
        var fitting =
            from plan in named
            where plan.Fit.Timing is not null
            select (plan.Name, context.StudyOf(plan.Fit.Timing!));
        return [.. today, .. fitting, ("Plan in hand", context.Study)];
    }

    private static List<string[]> Measures(List<Study> studies, ViewContext context)
    {
        var figures = studies.ConvertAll(study => study.Headline.After);
        return
        [
            .. from measure in context.Measures
               let cells = figures.Select(each => measure.TextOf(each) + measure.MarginOf(each))
               select (string[])[measure.Name, .. cells],
            ["Reserve capacity", .. studies.Select(study => study.Text.ReserveCapacity)],
        ];
    }

    private static List<string[]> Timings(List<Study> studies, ViewContext context) =>
    [
        .. from controller in context.Work.Network.Controllers
           let cells = studies.Select(study => study.ForController(controller.Id).Timing)
               .Select(timing => $"{Wording.Seconds(timing.Cycle)} at {Wording.Seconds(timing.Offset)}")
           select (string[])[context.NameOf(controller.Id), .. cells],
    ];
}
