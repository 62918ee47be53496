using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>Gathers what the page shows: its frame, which is the same for every view, and one view.</summary>
internal sealed class PageState(Workspace workspace)
{
    private ScenarioCache? cache;

    public ViewContext ContextFor(ViewRequest request)
    {
        var work = workspace.Work;
        if (!ReferenceEquals(cache?.Scenario, work.Scenario))
        {
            cache = new ScenarioCache(work.Scenario);
        }

        return new ViewContext(work, cache, request);
    }

    public object For(ViewRequest request)
    {
        var context = ContextFor(request);
        var (work, headline) = (context.Work, context.Study.Headline);
        var name = request.View != "" ? request.View : work.Blueprint is { Junctions.Count: 0 } ? "build" : "map";

        // These keys were released, and so keep their names.
        return new
        {
            Title = work.Network.Name ?? "Network",
            Figures = context.Measures.Select(measure => Describe(measure, headline, context.AwaitsSimulation)),
            Model = headline.Model.InWords(),
            context.AwaitsSimulation,
            workspace.History.CanUndo,
            workspace.History.CanRedo,
            CanBuild = work.Blueprint is not null,
            workspace.IsSaved,
            workspace.History.Revision,
            News = workspace.Messages,
            workspace.AutosaveFailure,
            Offers = workspace.Offers.Select(offer => new { offer.File, offer.Words }),
            Headway = workspace.Search?.Progress,
            Name = name,
            View = ViewNamed(name, context),
        };
    }

    private static object Describe(HeadlineMeasure measure, Headline headline, bool awaitsSimulation) => new
    {
        measure.Name,
        Value = measure.TextOf(headline.After),
        Margin = measure.MarginOf(headline.After),
        Today = headline.Before is { } today ? measure.TextOf(today) : null,
        IsProvisional = measure.IsSimulated && awaitsSimulation,
    };

    private object? ViewNamed(string name, ViewContext context) => name switch
    {
        "map" => NetworkViews.Map(context),
        "measures" => NetworkViews.Measures(context, workspace.Warnings, workspace.Notes),
        "optimise" => NetworkViews.Optimise(context),
        "corridors" => TimingViews.Corridor(context),
        "controllers" => TimingViews.Controller(context),
        "compare" => CompareView.Of(context),
        "build" => BuildView.Of(context),
        "files" => new
        {
            workspace.Saver.Folder,
            workspace.Saver.NetworkFile,
            workspace.Saver.IsSumo,
            workspace.Saver.IsUtdf,
            Approvals = context.Study.Changes.Count(each => each.NeedsApproval),
        },
        _ => null,
    };
}
