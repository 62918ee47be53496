using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Controllers;

namespace Stagecraft.Reports.Page;

/// <summary>One controller's page.</summary>
internal sealed class ControllerSection
{
    /// <summary>The pictures and the line of coordination already show these.</summary>
    private static readonly ChangeKind[] Shown = [ChangeKind.Green, ChangeKind.Cycle, ChangeKind.Offset];

    /// <param name="controller">The controller.</param>
    /// <param name="timing">Its existing timing, if there is one to compare with, and the one that is studied.</param>
    /// <param name="changes">What differs between the two.</param>
    /// <param name="junctions">The HCM's measures there.</param>
    /// <param name="labels">Names things.</param>
    /// <param name="exhibits">Takes the tables and pictures.</param>
    public ControllerSection(
        Controller controller,
        (ControllerTiming? Before, ControllerTiming After) timing,
        IEnumerable<PlanChange> changes,
        IEnumerable<JunctionSection> junctions,
        NetworkLabels labels,
        Exhibits exhibits)
    {
        var (before, after) = timing;
        (Anchor, Tag, Place) =
            (AnchorOf(controller.Id, labels), labels.Tag(controller.Id), labels.PlaceOf(controller.Id));
        Id = Tag == controller.Id ? null : controller.Id;
        var control = new ControlWording(controller, before, after);
        Coordination = control.Compared + (before == after ? " Unchanged." : "");
        Changes = [.. changes.Where(change => !Shown.Contains(change.Kind)).Select(labels.Worded)];

        var differs = before is not null && before != after;
        if (differs && !controller.HasRings)
        {
            Diagrams.Add(Picture("stages-before", "Stages before", title => StageDiagram.Of(labels, before!, title)));
        }

        Diagrams.Add(RingDiagram.Of(labels, after, $"Controller {Tag}: Rings and barriers") is { } rings
            ? exhibits.Picture($"{Anchor}-rings", "Rings and barriers, with each phase's split", rings)
            : Picture("stages", differs ? "Stages after" : "Stages", title => StageDiagram.Of(labels, after, title)));
        Chart = Picture("chart", "Timing chart", new TimingChart(labels, after).Draw);

        var sheet = new TimingSheet(labels, after);
        var origin = control.HasOffset ? "the offset" : "the start of the cycle";
        Greens = exhibits.Table($"{Anchor}-sheet", $"Timing sheet (s from {origin})", sheet.Greens());
        Crossings = exhibits.Table($"{Anchor}-crossings", "Crossings (s)", sheet.Crossings());
        Order = controller.HasRings
            ? exhibits.Table($"{Anchor}-phases", "Phases in their order", RingTables.Splits(controller, before, after))
            : exhibits.Table($"{Anchor}-stages", "Stages in their order", TimingTables.Stages(after));
        Protections = exhibits.Table($"{Anchor}-arrows", "Turns with the right of way (s)", sheet.Protections());
        Intergreens = exhibits.Table($"{Anchor}-intergreens", "Least intergreens (s)", sheet.Intergreens());
        Junctions = [.. junctions.Select((junction, place) => exhibits.Table($"{Anchor}-hcm-{place + 1}", junction))];

        PictureExhibit Picture(string name, string title, Func<string, Plots.Drawing> draw) =>
            exhibits.Picture($"{Anchor}-{name}", title, draw($"Controller {Tag}: {title}"));
    }

    public string Anchor { get; }

    public string Tag { get; }

    /// <summary>Null if the tag is the id.</summary>
    public string? Id { get; }

    public string Place { get; }

    public string Coordination { get; }

    public IReadOnlyList<PlanChange> Changes { get; }

    public List<PictureExhibit> Diagrams { get; } = [];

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
