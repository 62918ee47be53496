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
    /// <param name="contents">Takes the tables and pictures.</param>
    public ControllerSection(
        ControllerReport report,
        IEnumerable<PlanChange> changes,
        IEnumerable<JunctionSection> junctions,
        PageContents contents)
    {
        var (id, labels, before, after) = (report.Controller.Id, report.Labels, report.Existing, report.Timing);
        (Anchor, Tag, Place) = (AnchorOf(id, labels), report.Tag, report.Place);
        Id = Tag == id ? null : id;
        Coordination = report.Control + (before == after ? " Unchanged." : "");
        Changes = [.. changes.Where(change => !Shown.Contains(change.Kind)).Select(labels.WithLabels)];

        Diagrams = [.. report.Kind.Diagrams(labels, before == after ? null : before, after).Select(Picture)];
        Chart = Picture(new ControllerDiagram("chart", TimingChart.Title, new TimingChart(labels, after).Draw));

        var sheet = new TimingSheet(labels, after);
        var origin = report.ControlWording.HasOffset ? "the offset" : "the start of the cycle";
        var order = report.Kind.Order(before, after);
        Greens = contents.Table($"{Anchor}-sheet", $"Timing sheet (s from {origin})", sheet.Greens());
        Crossings = contents.Table($"{Anchor}-crossings", "Crossings (s)", sheet.Crossings());
        Order = contents.Table($"{Anchor}-{order.Name}", order.Caption, order.Table);
        Protections = contents.Table($"{Anchor}-arrows", "Turns with the right of way (s)", sheet.Protections());
        Intergreens = contents.Table($"{Anchor}-intergreens", "Least intergreens (s)", sheet.Intergreens());
        ActuatedGreens = contents.Table($"{Anchor}-actuated", "Greens to expect", report.ActuatedGreens());
        Junctions = [.. junctions.Select((junction, place) => contents.Table($"{Anchor}-hcm-{place + 1}", junction))];

        PagePicture Picture(ControllerDiagram diagram) => contents.Picture(
            $"{Anchor}-{diagram.Name}", diagram.Caption, diagram.Draw($"Controller {Tag}: {diagram.Title}"));
    }

    public string Anchor { get; }

    public string Tag { get; }

    /// <summary>Null if the tag is the id.</summary>
    public string? Id { get; }

    public string Place { get; }

    public string Coordination { get; }

    public IReadOnlyList<PlanChange> Changes { get; }

    public List<PagePicture> Diagrams { get; }

    public PagePicture Chart { get; }

    public PageTable? Greens { get; }

    public PageTable? ActuatedGreens { get; }

    public PageTable? Crossings { get; }

    public PageTable? Order { get; }

    public PageTable? Protections { get; }

    public PageTable? Intergreens { get; }

    public IReadOnlyList<PageTable?> Junctions { get; }

    public static string AnchorOf(string controller, NetworkLabels labels) =>
        $"controller-{labels.NumberOf(controller)}";
}
