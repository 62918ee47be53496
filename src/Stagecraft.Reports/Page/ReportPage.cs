using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.TimeSpace;
using Stagecraft.Search;

namespace Stagecraft.Reports.Page;

/// <summary>All that the report's templates show. Only its pictures hold markup.</summary>
internal sealed class ReportPage
{
    /// <summary>How many controllers get a page, and how many junctions without signals a table.</summary>
    private const int MostPages = 300;

    /// <summary>With more controllers than this, nothing is shown that takes another run of the flow model.</summary>
    private const int MostProfiled = 1000;

    private readonly Study study;
    private readonly NetworkLabels labels;

    public ReportPage(Study subject)
    {
        var network = subject.Network;
        var compiled = network.Controllers.Count <= MostProfiled ? FlowNetwork.Of(network, subject.After.Timing) : null;
        (study, labels) = (compiled is null ? subject : Profiled(subject, compiled), new NetworkLabels(network));
        var (before, after) = (study.Before, study.After);
        var paged = WithMostDelay();
        var links = paged.ToDictionary(each => each.Id, each => $"#{ControllerSection.AnchorOf(each.Id, labels)}");
        var (map, hcm) = (new NetworkMap(labels, study.Scenario.Backdrop), new HcmTables(before?.Rating, after.Rating));

        Exhibits = new Exhibits(links.ToDictionary(link => labels.Tag(link.Key), link => link.Value));
        Summary = new SummarySection(study, labels, Exhibits);
        MapIsSurveyed = map.IsSurveyed;
        Maps = Shading.For(before, after).ConvertAll(shading => Exhibits.Picture(
            $"map-{shading.Name.ToLowerInvariant()}", shading.Name, map.Draw(shading, after.Timing, links)));
        Bands = Exhibits.Table("bands", "Through bandwidth", BandTable.Of(before?.Rating, after.Rating));
        Corridors = CorridorPart.Of(after.Rating.Corridors, labels)
            .ConvertAll(stretch => CorridorSection.Of(stretch, study, labels, Exhibits));
        Why = new WhySection(study, compiled, labels, Exhibits);
        Capacity = hcm.Summary;
        Junctions = Exhibits.Table("junctions", "Junctions", hcm.Junctions());
        Unsignalled = [.. hcm.Sections(labels.JunctionsOf(null).Take(MostPages))
            .Select((junction, place) => Exhibits.Table($"junction-{place + 1}-hcm", junction))];
        Lanes = LaneTable.Of(study, labels, Exhibits);
        Crossings = Exhibits.Table(
            "crossings", "Crossings", Tagged(MeasureTables.Crossings(before?.Evaluation, after.Evaluation)));
        Imbalances = Exhibits.Table("imbalances", "Approaches", CountBalance.Table(Imbalance.In(network)));
        Overview = Exhibits.Table("controllers", "All controllers", OverviewTable());
        Controllers = PagesOf(paged, hcm);
        Record = new RecordSection(study.Record, Exhibits);
    }

    public Exhibits Exhibits { get; }

    public string Title => (study.IsPlan ? "Signal plan" : "Signal timing")
        + (study.Network.Name is { } name ? $" for {name}" : "");

    public string Size => Wording.Size(study.Network, study.After.Evaluation);

    public string Source => Wording.Source(study.After.Evaluation);

    public bool IsPlan => study.IsPlan;

    public bool IsCompared => study.Before is not null;

    /// <summary>Whether it is too large for profiles, and for trials with other traffic.</summary>
    public bool IsCity => study.Network.Controllers.Count > MostProfiled;

    /// <summary>How many controllers have no page.</summary>
    public int Unpaged => study.Network.Controllers.Count - Controllers.Count;

    public SummarySection Summary { get; }

    public List<PictureExhibit> Maps { get; }

    public bool MapIsSurveyed { get; }

    public TableExhibit? Bands { get; }

    public IReadOnlyList<CorridorSection> Corridors { get; }

    public WhySection Why { get; }

    public string Capacity { get; }

    public TableExhibit? Junctions { get; }

    public IReadOnlyList<TableExhibit?> Unsignalled { get; }

    public TableExhibit? Lanes { get; }

    public TableExhibit? Crossings { get; }

    public TableExhibit? Imbalances { get; }

    public TableExhibit? Overview { get; }

    public List<ControllerSection> Controllers { get; }

    public RecordSection Record { get; }

    private static Study Profiled(Study study, FlowNetwork network)
    {
        var both = WorkerPool.Map([study.Before, study.After], study.Threads, appraisal =>
            appraisal is null
                ? null
                : appraisal with { Profiles = FlowModel.Profile(network, appraisal.Timing).Profiles });
        return study with { Before = both[0], After = both[1]! };
    }

    private List<Controller> WithMostDelay()
    {
        var lanes = study.After.Evaluation.LaneGroups.ToLookup(each => each.Controller, each => each.TotalDelay);
        return [.. study.Network.Controllers.OrderByDescending(controller => lanes[controller.Id].Sum()).Take(MostPages)
            .OrderBy(controller => labels.NumberOf(controller.Id))];
    }

    private List<ControllerSection> PagesOf(List<Controller> controllers, HcmTables hcm)
    {
        var existing = study.IsPlan ? study.Scenario.Existing.ByController() : [];
        var changes = study.Changes.ToLookup(change => change.Controller);
        return controllers.ConvertAll(controller => new ControllerSection(
            controller,
            (existing.GetValueOrDefault(controller.Id), study.After[controller.Id]),
            changes[controller.Id],
            hcm.Sections(labels.JunctionsOf(controller.Id)),
            labels,
            Exhibits));
    }

    /// <summary>The terminal's table, with where each controller is.</summary>
    private TextTable OverviewTable()
    {
        var scenario = study.IsPlan ? study.Scenario : study.Scenario with { Existing = Plans.Timing.None };
        var table = TimingTables.Overview(scenario, study.After.Timing);
        return Tagged(new TextTable(
            [table.Columns[0], Column.Text("Place"), .. table.Columns.Skip(1)],
            [.. table.Rows.Select(row => (string[])[row[0], PlaceOf(row[0]), .. row[1..]])]));

        string PlaceOf(string controller) => labels.PlaceOf(controller) is { Length: > 0 } place ? place : controller;
    }

    private TextTable Tagged(TextTable table) => table with
    {
        Rows =
        [
            .. table.Rows.Select(row =>
                row.Zip(table.Columns, (cell, column) => column.NamesControllers ? labels.Tag(cell) : cell).ToArray()),
        ],
    };
}
