using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>What every view is made from.</summary>
/// <param name="Work">The work as it is.</param>
/// <param name="Cache">Of its scenario.</param>
/// <param name="Today">The existing timing, if it covers the network.</param>
/// <param name="Plan">The plan in hand.</param>
internal sealed record ViewContext(Work Work, ScenarioCache Cache, TimingEvaluation? Today, TimingEvaluation Plan)
{
    public NetworkLabels Labels => Cache.Labels;

    /// <summary>A controller's tag, and where it is, or else its id if that is not its tag.</summary>
    public string NameOf(string controller) => (Labels.Tag(controller), Labels.PlaceOf(controller)) switch
    {
        (var tag, "") => tag == controller ? tag : $"{tag}: {controller}",
        var (tag, place) => $"{tag}: {place}",
    };

    /// <summary>For each controller, the address of a view of it.</summary>
    public Dictionary<string, string> LinksTo(string view) =>
        Work.Network.Controllers.ToDictionary(each => each.Id, each => $"#{view}/{Labels.NumberOf(each.Id)}");
}
