using Stagecraft.Plans;

namespace Stagecraft.Workbench.Views;

/// <summary>Gathers what the page shows: its frame, which is the same for every view, and one view.</summary>
internal sealed class Presenter(Desk desk)
{
    private Surveyor? surveyor;

    public object Show(ViewRequest wanted)
    {
        var work = desk.Work;
        if (!ReferenceEquals(surveyor?.Scenario, work.Scenario))
        {
            surveyor = new Surveyor(work.Scenario);
        }

        surveyor.Assume(wanted.Traffic);
        var (today, plan) = (surveyor.Today, surveyor.Appraise(work.Timing));
        var name = wanted.View != "" ? wanted.View : work.Blueprint is { Junctions.Count: 0 } ? "build" : "map";
        return new
        {
            Title = work.Network.Name ?? "Network",
            Figures = Figure.All.Select(figure =>
                new { figure.Name, Value = figure.TextOf(plan), Today = today is null ? null : figure.TextOf(today) }),
            desk.History.CanUndo,
            desk.History.CanRedo,
            CanBuild = work.Blueprint is not null,
            desk.IsSaved,
            desk.History.Revision,
            desk.News,
            desk.AutosaveFailure,
            Offers = desk.Offers.Select(offer => new { offer.File, offer.Words }),
            desk.Search?.Headway,
            Name = name,
            View = ViewNamed(name, wanted, new Scene(work, surveyor, today, plan)),
        };
    }

    private object? ViewNamed(string name, ViewRequest wanted, Scene scene) => name switch
    {
        "map" => NetworkViews.Map(scene),
        "measures" => NetworkViews.Measures(scene, desk.Warnings, desk.Notes),
        "optimise" => NetworkViews.Optimise(scene),
        "corridors" => TimingViews.Corridor(scene, wanted),
        "controllers" => TimingViews.Controller(scene, wanted),
        "compare" => CompareView.Of(scene, wanted),
        "build" => BuildView.Of(scene, wanted),
        "files" => new
        {
            desk.Archive.Folder,
            desk.Archive.NetworkFile,
            desk.Archive.IsSumo,
            desk.Archive.IsUtdf,
            Approvals = PlanChanges.Between(scene.Work.Scenario, scene.Work.Timing).Count(each => each.NeedsApproval),
        },
        _ => null,
    };
}
