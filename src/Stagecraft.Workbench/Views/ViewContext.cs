using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>What every view is made from.</summary>
internal sealed class ViewContext(WorkspaceState work, ScenarioCache cache, ViewRequest request)
{
    public WorkspaceState Work => work;

    public ScenarioCache Cache => cache;

    public ViewRequest Request => request;

    /// <summary>Of the current plan.</summary>
    public Study Study => field ??= StudyOf(work.Timing);

    /// <summary>Measures a timing with the traffic that the page asks for.</summary>
    public Study StudyOf(Timing timing) => cache.Studies.StudyOf(timing, request.Traffic);

    /// <summary>A controller's tag, and where it is, or else its id if that is not its tag.</summary>
    public string NameOf(string controller) => Study.ForController(controller) switch
    {
        { Place: "", Tag: var tag } => tag == controller ? tag : $"{tag}: {controller}",
        var report => $"{report.Tag}: {report.Place}",
    };

    /// <summary>For each controller's id, the address of a view of it.</summary>
    public Dictionary<string, string> LinksTo(string view) =>
        work.Network.Controllers.Index().ToDictionary(each => each.Item.Id, each => $"#{view}/{each.Index + 1}");
}
