using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.Tables;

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
        var compiled =
            network.Controllers.Count <= MostProfiled ? new FlowEvaluator(network, subject.After.Timing) : null;
        (study, labels) = (compiled is null ? subject : Profiled(subject, compiled), subject.Labels);
        var (text, map, paged) = (study.Text, study.Area.Map, WithMostDelay());
        var links = paged.ToDictionary(each => each.Id, each => $"#{ControllerSection.AnchorOf(each.Id, labels)}");
        Contents = new PageContents(links.ToDictionary(link => labels.Tag(link.Key), link => link.Value));

        Summary = new SummarySection(study, Contents);
        MapHasRealShapes = map.HasRealShape;
        Maps = MapShading.For(study.Before, study.After).ConvertAll(shading => Contents.Picture(
            $"map-{shading.Name.ToLowerInvariant()}", shading.Title, map.Draw(shading, study.After.Timing, links)));
        Bands = Contents.Table("bands", "Through bandwidth", text.Bands());
        Corridors = study.Area.CorridorParts.ConvertAll(part => CorridorSection.Of(part, study, Contents));
        Alternatives = new AlternativesSection(study, compiled, Contents);
        Capacity = text.Capacity;
        Junctions = Contents.Table("junctions", "Junctions", text.Junctions());
        Unsignalled = [.. text.Hcm.Sections(labels.JunctionsOf(null).Take(MostPages))
            .Select((junction, place) => Contents.Table($"junction-{place + 1}-hcm", junction))];
        Lanes = AddLaneGroups(text.LaneGroupDetails());
        Crossings = Contents.Table("crossings", "Crossings", Tagged(text.Crossings()));
        Imbalances = Contents.Table("imbalances", "Approaches", StudyText.Imbalances(network));
        Overview = Contents.Table("controllers", "All controllers", Tagged(WithPlaces(text.Controllers())));
        Controllers = PagesOf(paged, text.Hcm);
        Models = new ModelsSection(study, text.Hcm, Contents);
        Record = new RunRecordSection(study.Record, Contents);
    }

    public PageContents Contents { get; }

    public string Title => (study.IsPlan ? "Signal plan" : "Signal timing")
        + (study.Network.Name is { } name ? $" for {name}" : "");

    public string Size => study.Text.Size;

    public string Source => study.Text.Source;

    /// <summary>The model that gives the delays of junctions, approaches and lane groups.</summary>
    public string DelaySource => study.After.DelaySource.Title();

    public string FlowModel => FigureSources.Of(study.After.FlowEvaluation).Title();

    public bool IsSimulated => study.After.Simulated is not null;

    /// <summary>Whether the simulation followed trips, and so counted delay only at signals.</summary>
    public bool HasTrips => IsSimulated && study.Scenario.Vehicles is not null;

    public bool IsPlan => study.IsPlan;

    public bool IsCompared => study.Before is not null;

    /// <summary>Whether it is too large for profiles, and for trials with other traffic.</summary>
    public bool IsCity => study.Network.Controllers.Count > MostProfiled;

    /// <summary>How many controllers have no page.</summary>
    public int Unpaged => study.Network.Controllers.Count - Controllers.Count;

    public SummarySection Summary { get; }

    public List<PagePicture> Maps { get; }

    public bool MapHasRealShapes { get; }

    public PageTable? Bands { get; }

    public IReadOnlyList<CorridorSection> Corridors { get; }

    public AlternativesSection Alternatives { get; }

    public string Capacity { get; }

    public PageTable? Junctions { get; }

    public IReadOnlyList<PageTable?> Unsignalled { get; }

    public PageTable? Lanes { get; }

    public PageTable? Crossings { get; }

    public PageTable? Imbalances { get; }

    public PageTable? Overview { get; }

    public List<ControllerSection> Controllers { get; }

    public ModelsSection Models { get; }

    public RunRecordSection Record { get; }

    private static Study Profiled(Study study, FlowEvaluator evaluator) =>
        study.WithEach(each => each with { Profiles = evaluator.Profile(each.Timing).Profiles });

    private List<Controller> WithMostDelay()
    {
        var lanes = study.After.Lanes.Values.ToLookup(each => each.ByFlowModel.Controller, each => each.TotalDelay);
        return [.. study.Network.Controllers.OrderByDescending(controller => lanes[controller.Id].Sum()).Take(MostPages)
            .OrderBy(controller => labels.NumberOf(controller.Id))];
    }

    private PageTable? AddLaneGroups(TextTable table)
    {
        var shown = Contents.Table("lane-groups", "Lane groups", table);
        foreach (var (row, markup) in table.Pictures.Index())
        {
            Contents.AddSvgFile($"lane-group-{row + 1}", markup);
        }

        return shown;
    }

    private List<ControllerSection> PagesOf(List<Controller> controllers, HcmTables hcm)
    {
        var changes = study.Changes.ToLookup(change => change.Controller);
        return controllers.ConvertAll(controller => new ControllerSection(
            study.ForController(controller.Id),
            changes[controller.Id],
            hcm.Sections(labels.JunctionsOf(controller.Id)),
            Contents));
    }

    /// <summary>A table of controllers, with a second column that says where each is.</summary>
    private TextTable WithPlaces(TextTable table)
    {
        return new TextTable(
            [table.Columns[0], Column.Text("Place"), .. table.Columns.Skip(1)],
            [.. table.Rows.Select(row => (string[])[row[0], PlaceOf(row[0]), .. row[1..]])]);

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
