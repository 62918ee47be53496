using Stagecraft.Plans;
using Stagecraft.Reports.Controllers;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Page;

/// <summary>One controller's page.</summary>
internal sealed class ControllerSection
{
    /// <summary>The pictures and the line of coordination already show these.</summary>
    private static readonly ChangeKind[] Shown = [ChangeKind.Green, ChangeKind.Cycle, ChangeKind.Offset];

    /// <param name="report">The controller and its timings.</param>
    /// <param name="changes">What the plan changes there.</param>
    /// <param name="junctions">The HCM's measures there.</param>
    /// <param name="exhibits">Takes the tables and pictures.</param>
    public ControllerSection(
        ControllerReport report,
        IEnumerable<PlanChange> changes,
        IEnumerable<JunctionSection> junctions,
        Exhibits exhibits)
    {
        var (id, labels, before, after) = (report.Controller.Id, report.Labels, report.Existing, report.Timing);
        (Anchor, Tag, Place) = (AnchorOf(id, labels), report.Tag, report.Place);
        Id = Tag == id ? null : id;
        Coordination = report.Control + (before == after ? " Unchanged." : "");
        Changes = [.. changes.Where(change => !Shown.Contains(change.Kind)).Select(labels.Worded)];

        Diagrams = [.. report.Kind.Diagrams(labels, before == after ? null : before, after).Select(Picture)];
        Chart = Picture(new ControllerDiagram("chart", TimingChart.Title, new TimingChart(labels, after).Draw));

        var sheet = new TimingSheet(labels, after);
        var origin = report.ControlWording.HasOffset ? "the offset" : "the start of the cycle";
        var order = report.Kind.Order(before, after);
        Greens = exhibits.Table($"{Anchor}-sheet", $"Timing sheet (s from {origin})", sheet.Greens());
        Crossings = exhibits.Table($"{Anchor}-crossings", "Crossings (s)", sheet.Crossings());
        Order = exhibits.Table($"{Anchor}-{order.Name}", order.Caption, order.Table);
        Protections = exhibits.Table($"{Anchor}-arrows", "Turns with the right of way (s)", sheet.Protections());
        Intergreens = exhibits.Table($"{Anchor}-intergreens", "Least intergreens (s)", sheet.Intergreens());
        Junctions = [.. junctions.Select((junction, place) => exhibits.Table($"{Anchor}-hcm-{place + 1}", junction))];

        PictureExhibit Picture(ControllerDiagram diagram) => exhibits.Picture(
            $"{Anchor}-{diagram.Name}", diagram.Caption, diagram.Draw($"Controller {Tag}: {diagram.Title}"));
    }

    public string Anchor { get; }

    public string Tag { get; }

    /// <summary>Null if the tag is the id.</summary>
    public string? Id { get; }

    public string Place { get; }

    public string Coordination { get; }

    public IReadOnlyList<PlanChange> Changes { get; }

    public List<PictureExhibit> Diagrams { get; }

    public PictureExhibit Chart { get; }

    public TableExhibit? Greens { get; }

    public TableExhibit? Crossings { get; }

    public TableExhibit? Order { get; }

    public TableExhibit? Protections { get; }

    public TableExhibit? Intergreens { get; }

    public IReadOnlyList<TableExhibit?> Junctions { get; }

    public static string AnchorOf(string controller, NetworkLabels labels) =>
        $"controller-{labels.NumberOf(controller)}";
}
