using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Vehicles;

namespace Stagecraft.Workbench.Views;

/// <summary>What every view is made from.</summary>
internal sealed class ViewContext(WorkspaceState work, ScenarioCache cache, ViewRequest request)
{
    public WorkspaceState Work => work;

    public ScenarioCache Cache => cache;

    public ViewRequest Request => request;

    /// <summary>Of the current plan.</summary>
    public Study Study => field ??= StudyOf(work.Timing);

    /// <summary>Every timing that the view has figures of.</summary>
    public IReadOnlyList<Timing> Timings => field ??= [.. TimingsShown().OfType<Timing>().Distinct()];

    /// <summary>Whether the figures are the flow model's only because a timing has yet to be simulated.</summary>
    public bool AwaitsSimulation => Simulated.Count < Timings.Count;

    public List<HeadlineMeasure> Measures => HeadlineMeasure.AllIn(LengthUnit.Of(work.Network.Units));

    private Dictionary<Timing, SimulatedMeasures?> Simulated =>
        field ??= cache.Simulations.Known(Timings, request.Traffic);

    /// <summary>
    /// Measures one of the <see cref="Timings"/>, with the traffic that the page asks for. All of them get their
    /// figures from one model.
    /// </summary>
    public Study StudyOf(Timing timing) => AwaitsSimulation || Simulated.ContainsValue(null)
        ? cache.Studies.StudyOf(timing, request.Traffic)
        : cache.Studies.StudyOf(timing, request.Traffic, each => Simulated[each]!);

    /// <summary>A controller's tag, and where it is, or else its id if that is not its tag.</summary>
    public string NameOf(string controller) => Study.ForController(controller) switch
    {
        { Place: "", Tag: var tag } => tag == controller ? tag : $"{tag}: {controller}",
        var report => $"{report.Tag}: {report.Place}",
    };

    /// <summary>For each controller's id, the address of a view of it.</summary>
    public Dictionary<string, string> LinksTo(string view) =>
        work.Network.Controllers.Index().ToDictionary(each => each.Item.Id, each => $"#{view}/{each.Index + 1}");

    private IEnumerable<Timing?> TimingsShown() =>
    [
        cache.Studies.Existing,
        work.Timing,
        .. request.View == "compare" ? work.Plans.Select(plan => cache.FitOf(plan.Text).Timing) : [],
    ];
}
