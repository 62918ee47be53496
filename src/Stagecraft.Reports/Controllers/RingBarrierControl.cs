using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Reports.Controllers;

/// <summary>Presents a ring-barrier controller: its phases, in the order in which they are keyed in.</summary>
internal sealed class RingBarrierControl(Controller controller) : ControlKind
{
    public override string CycleStart => "the start of the first barrier";

    public override string LengthsHeading => "Splits (s)";

    /// <summary>Such as "ring 1: φ1 15, φ2 45 | φ4 30; ring 2: φ6 60 | φ8 30", with a bar at a barrier.</summary>
    public override string Lengths(ControllerTiming timing)
    {
        var rings = InOrder(timing).GroupBy(group => group.Phase!.Ring)
            .Select(ring => $"ring {ring.Key}: {InRing(ring)}");
        return string.Join("; ", rings);

        string InRing(IEnumerable<SignalGroup> phases) =>
            string.Join(" | ", phases.GroupBy(group => group.Phase!.Barrier).Select(InBarrier));

        string InBarrier(IEnumerable<SignalGroup> phases) =>
            string.Join(", ", phases.Select(group => $"φ{group.Id} {Wording.Seconds(Split(group, timing))}"));
    }

    public override string Sequence(ControllerTiming timing) => Lengths(timing);

    /// <summary>It ends with the splits, since the rest of the timing sheet has the other times.</summary>
    public override (string Name, string Caption, TextTable Table) Order(
        ControllerTiming? before, ControllerTiming after)
    {
        const int UpToSplit = 4;
        var phases = Phases(before, after);
        var rows = phases.Rows.Select(row => row[..UpToSplit]);
        return ("phases", "Phases in their order", new TextTable([.. phases.Columns.Take(UpToSplit)], [.. rows]));
    }

    public override IEnumerable<TextTable> Greens(ControllerTiming? before, ControllerTiming after)
    {
        var phases = controller.Groups.Where(group => group.Phase is not null).Select(group => group.Id).ToHashSet();
        var others = after with { Groups = [.. after.Groups.Where(timing => !phases.Contains(timing.Group))] };
        return [Phases(before, after), TimingTables.Greens(before, others)];
    }

    /// <summary>A timing in which a phase has no green, or two, can only be drawn as stages.</summary>
    public override IEnumerable<ControllerDiagram> Diagrams(
        NetworkLabels labels, ControllerTiming? before, ControllerTiming after) =>
        [RingDiagram.Of(labels, after) ?? StageDiagram.Of(labels, after, isChanged: before is not null)];

    public override IReadOnlyList<(Stage Stage, double Start)> ChartedStages(
        NetworkLabels labels, ControllerTiming timing) => [];

    public override (string Name, string Description) Describe(NetworkLabels labels, ControllerTiming timing, int place)
    {
        var group = controller.Groups[place];
        var position = $"Ring {group.Phase!.Ring}, barrier {group.Phase.Barrier}";
        return ($"phase {group.Id}", $"{position}. {labels.NameOf(controller, group)}");
    }

    /// <summary>One row for each phase, ring by ring in the order in which they run.</summary>
    private TextTable Phases(ControllerTiming? before, ControllerTiming after)
    {
        Column[] columns =
        [
            Column.Number("Ring"), Column.Number("Barrier"), Column.Text("Phase"), Column.Number("Split (s)"),
            Column.Number("Green (s)"), Column.Number("Yellow (s)"), Column.Number("All-red (s)"),
            Column.Text("Green from and to (s)"), Column.Text("Walk + clearance (s)"),
        ];
        return new(columns, [.. InOrder(after).Select(Row)]);

        string[] Row(SignalGroup group) =>
        [
            Wording.Number(group.Phase!.Ring),
            Wording.Number(group.Phase.Barrier),
            group.Id,
            TimingTables.Change(before is null ? null : Split(group, before), Split(group, after)),
            TimingTables.Change(before is null ? null : Green(group, before), Green(group, after)),
            TimingTables.Yellows(after.GreensOf(group.Id)),
            Wording.Seconds(group.Phase.AllRed),
            TimingTables.Spans(after.GreensOf(group.Id), after.Cycle),
            group.Phase.Walk + group.Phase.DontWalk > 0
                ? $"{Wording.Seconds(group.Phase.Walk)} + {Wording.Seconds(group.Phase.DontWalk)}"
                : "",
        ];
    }

    private static double Green(SignalGroup group, ControllerTiming timing) =>
        timing.GreensOf(group.Id).Sum(green => green.Length);

    private static double Split(SignalGroup group, ControllerTiming timing) => Math.Min(
        timing.Cycle, timing.GreensOf(group.Id).Sum(green => green.Length + green.Yellow + group.Phase!.AllRed));

    /// <summary>The cycle may start inside a barrier, so its phases are ordered from a moment outside it.</summary>
    private IEnumerable<SignalGroup> InOrder(ControllerTiming timing)
    {
        var phases = controller.Groups.Where(group => group.Phase is not null).ToList();
        return
            from phase in phases
            let outside = phases.Where(other => other.Phase!.Barrier != phase.Phase!.Barrier).Max(StartOf) ?? 0
            let sinceThen = (StartOf(phase) - outside + timing.Cycle) % timing.Cycle
            orderby phase.Phase!.Ring, phase.Phase!.Barrier, sinceThen ?? timing.Cycle
            select phase;

        double? StartOf(SignalGroup group) => timing.GreensOf(group.Id) is [var first, ..] ? first.Start : null;
    }
}
