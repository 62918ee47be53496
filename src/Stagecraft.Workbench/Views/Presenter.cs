using Stagecraft.Plans;

namespace Stagecraft.Workbench.Views;

/// <summary>Gathers what the page shows: its frame, which is the same for every view, and one view.</summary>
internal sealed class Presenter(Workspace workspace)
{
    private ScenarioCache? cache;

    public object Show(ViewRequest wanted)
    {
        var work = workspace.Work;
        if (!ReferenceEquals(cache?.Scenario, work.Scenario))
        {
            cache = new ScenarioCache(work.Scenario);
        }

        cache.Assume(wanted.Traffic);
        var (today, plan) = (cache.Today, cache.Appraise(work.Timing));
        var name = wanted.View != "" ? wanted.View : work.Blueprint is { Junctions.Count: 0 } ? "build" : "map";
        return new
        {
            Title = work.Network.Name ?? "Network",
            Figures = Figure.All.Select(figure =>
                new { figure.Name, Value = figure.TextOf(plan), Today = today is null ? null : figure.TextOf(today) }),
            workspace.History.CanUndo,
            workspace.History.CanRedo,
            CanBuild = work.Blueprint is not null,
            workspace.IsSaved,
            workspace.History.Revision,
            workspace.News,
            workspace.AutosaveFailure,
            Offers = workspace.Offers.Select(offer => new { offer.File, offer.Words }),
            workspace.Search?.Headway,
            Name = name,
            View = ViewNamed(name, wanted, new ViewContext(work, cache, today, plan)),
        };
    }

    private object? ViewNamed(string name, ViewRequest wanted, ViewContext scene) => name switch
    {
        "map" => NetworkViews.Map(scene),
        "measures" => NetworkViews.Measures(scene, workspace.Warnings, workspace.Notes),
        "optimise" => NetworkViews.Optimise(scene),
        "corridors" => TimingViews.Corridor(scene, wanted),
        "controllers" => TimingViews.Controller(scene, wanted),
        "compare" => CompareView.Of(scene, wanted),
        "build" => BuildView.Of(scene, wanted),
        "files" => new
        {
            workspace.Saved.Folder,
            workspace.Saved.NetworkFile,
            workspace.Saved.IsSumo,
            workspace.Saved.IsUtdf,
            Approvals = PlanChanges.Between(scene.Work.Scenario, scene.Work.Timing).Count(each => each.NeedsApproval),
        },
        _ => null,
    };
}
