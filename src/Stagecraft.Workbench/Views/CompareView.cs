using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.Plots;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Workbench.Views;

/// <summary>Today's timing, the named plans and the plan in hand, side by side.</summary>
internal static class CompareView
{
    public static object Of(ViewContext scene, ViewRequest wanted)
    {
        var kept = scene.Work.Plans.Select(plan => (plan.Name, Fit: scene.Cache.FitOf(plan.Text))).ToList();
        List<(string Name, TimingEvaluation Appraisal)> plans =
        [
            .. scene.Today is { } today ? [("Today", today)] : Array.Empty<(string, TimingEvaluation)>(),
            .. from plan in kept
               where plan.Fit.Timing is not null
               select (plan.Name, scene.Cache.Appraise(plan.Fit.Timing!)),
            ("Plan in hand", scene.Plan),
        ];
        var (stretches, all) = (scene.Cache.Stretches, plans.ConvertAll(plan => plan.Appraisal));
        var place = wanted.PlaceAmong(stretches.Count + 1);
        var columns = plans.ConvertAll(plan => Column.Number(plan.Name));
        return new
        {
            Kept = kept.Select(plan => plan.Name),
            Remarks = kept.Select(plan => plan.Fit.RemarkOn(plan.Name)).OfType<string>(),
            HasToday = scene.Today is not null,
            Measures = NetworkViews.Shown("Measures", new([Column.Text("Measure"), .. columns], Measures(all))),
            Timings =
                NetworkViews.Shown("Cycle and offset (s)", new([Column.Controller, .. columns], Timings(all, scene))),
            Choices = stretches.Select(stretch => stretch.Title).Append("Map of delay"),
            Item = place + 1,
            Pictures = plans.ConvertAll(plan => new { Title = plan.Name, Draw(plan.Name, plan.Appraisal).Markup }),
        };

        Drawing Draw(string name, TimingEvaluation appraisal) => place < stretches.Count
            ? new TimeSpaceDiagram(scene.Labels, stretches[place].Corridor, all).Draw(appraisal, name)
            : scene.Cache.Map.Draw(Shading.For(null, appraisal)[0], appraisal.Timing, scene.LinksTo("controllers"));
    }

    private static List<string[]> Measures(List<TimingEvaluation> plans) =>
    [
        .. Figure.All.Select(figure => (string[])[figure.Name, .. plans.Select(figure.TextOf)]),
        ["Reserve capacity, by the HCM", .. plans.Select(plan => HcmTables.Reserve(plan.Rating.Hcm.AtSignals))],
    ];

    private static List<string[]> Timings(List<TimingEvaluation> plans, ViewContext scene) =>
    [
        .. from controller in scene.Work.Network.Controllers
           let clocks = plans.Select(plan => plan[controller.Id])
               .Select(timing => $"{Wording.Seconds(timing.Cycle)} at {Wording.Seconds(timing.Offset)}")
           select (string[])[scene.NameOf(controller.Id), .. clocks],
    ];
}
