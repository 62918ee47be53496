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
        var compiled = network.Controllers.Count <= MostProfiled ? FlowNetwork.Of(network, subject.After.Timing) : null;
        (study, labels) = (compiled is null ? subject : Profiled(subject, compiled), subject.Labels);
        var (text, map, paged) = (study.Text, study.Area.Map, WithMostDelay());
        var links = paged.ToDictionary(each => each.Id, each => $"#{ControllerSection.AnchorOf(each.Id, labels)}");
        Exhibits = new Exhibits(links.ToDictionary(link => labels.Tag(link.Key), link => link.Value));

        Summary = new SummarySection(study, Exhibits);
        MapIsSurveyed = map.IsSurveyed;
        Maps = Shading.For(study.Before, study.After).ConvertAll(shading => Exhibits.Picture(
            $"map-{shading.Name.ToLowerInvariant()}", shading.Name, map.Draw(shading, study.After.Timing, links)));
        Bands = Exhibits.Table("bands", "Through bandwidth", text.Bands());
        Corridors = study.Area.CorridorParts.ConvertAll(stretch => CorridorSection.Of(stretch, study, Exhibits));
        Why = new WhySection(study, compiled, Exhibits);
        Capacity = text.Capacity;
        Junctions = Exhibits.Table("junctions", "Junctions", text.Junctions());
        Unsignalled = [.. text.Hcm.Sections(labels.JunctionsOf(null).Take(MostPages))
            .Select((junction, place) => Exhibits.Table($"junction-{place + 1}-hcm", junction))];
        Lanes = AddLaneGroups(text.LaneGroupDetails());
        Crossings = Exhibits.Table("crossings", "Crossings", Tagged(text.Crossings()));
        Imbalances = Exhibits.Table("imbalances", "Approaches", StudyText.Imbalances(network));
        Overview = Exhibits.Table("controllers", "All controllers", Tagged(WithPlaces(text.Controllers())));
        Controllers = PagesOf(paged, text.Hcm);
        Record = new RecordSection(study.Record, Exhibits);
    }

    public Exhibits Exhibits { get; }

    public string Title => (study.IsPlan ? "Signal plan" : "Signal timing")
        + (study.Network.Name is { } name ? $" for {name}" : "");

    public string Size => study.Text.Size;

    public string Source => study.Text.Source;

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

    private static Study Profiled(Study study, FlowNetwork network) =>
        study.WithEach(each => each with { Profiles = FlowModel.Profile(network, each.Timing).Profiles });

    private List<Controller> WithMostDelay()
    {
        var lanes = study.After.Evaluation.LaneGroups.ToLookup(each => each.Controller, each => each.TotalDelay);
        return [.. study.Network.Controllers.OrderByDescending(controller => lanes[controller.Id].Sum()).Take(MostPages)
            .OrderBy(controller => labels.NumberOf(controller.Id))];
    }

    private TableExhibit? AddLaneGroups(TextTable table)
    {
        var shown = Exhibits.Table("lane-groups", "Lane groups", table);
        foreach (var (row, markup) in table.Pictures.Index())
        {
            Exhibits.AddSvgFile($"lane-group-{row + 1}", markup);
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
            Exhibits));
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
