using Stagecraft.Plans;

namespace Stagecraft.Reports.Controllers;

/// <summary>Presents a controller that runs a sequence of stages.</summary>
internal sealed class StageControl : ControlKind
{
    public const string Heading = "Stages (s)";

    public override string CycleStart => "the start of the cycle";

    public override string LengthsHeading => Heading;

    public override string Lengths(ControllerTiming timing) => timing.Stages.Count == 0
        ? "as today"
        : string.Join(" + ", timing.Stages.Select(stage => Wording.Seconds(stage.Length)));

    public override string Sequence(ControllerTiming timing) =>
        string.Join(" then ", timing.Stages.Select(stage => $"{stage.Groups} {Wording.Seconds(stage.Length)}"));

    public override (string Name, string Caption, TextTable Table) Order(
        ControllerTiming? before, ControllerTiming after)
    {
        Column[] columns =
            [Column.Number("Stage"), Column.Text("Groups"), Column.Number("Start (s)"), Column.Number("Length (s)")];
        return ("stages", "Stages in their order", new TextTable(columns, [.. after.Stages.Select(Row)]));

        string[] Row(Stage stage, int place) =>
        [
            Wording.Number(place + 1),
            string.Join(", ", stage.Groups),
            Wording.Seconds(after.Stages.Take(place).Sum(earlier => earlier.Length)),
            Wording.Seconds(stage.Length),
        ];
    }

    public override IEnumerable<TextTable> Greens(ControllerTiming? before, ControllerTiming after) =>
        [TimingTables.Greens(before, after)];

    public override IEnumerable<ControllerDiagram> Diagrams(
        NetworkLabels labels, ControllerTiming? before, ControllerTiming after)
    {
        if (before is not null)
        {
            yield return new("stages-before", "Stages before", title => StageDiagram.Draw(labels, before, title));
        }

        yield return StageDiagram.Of(labels, after, isChanged: before is not null);
    }

    public override IReadOnlyList<(Stage Stage, double Start)> ChartedStages(
        NetworkLabels labels, ControllerTiming timing) => StageDiagram.StagesOf(labels, timing);

    public override (string Name, string Description) Describe(
        NetworkLabels labels, ControllerTiming timing, int place) =>
        ($"stage {place + 1}", string.Join(", ", StageDiagram.StagesOf(labels, timing)[place].Stage.Groups));
}
