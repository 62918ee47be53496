using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Reports;

/// <summary>The timing of a ring-barrier controller, as it is keyed in.</summary>
internal static class RingTables
{
    /// <summary>One row for each phase, ring by ring in the order in which they run.</summary>
    public static TextTable Phases(Controller controller, ControllerTiming? before, ControllerTiming after)
    {
        Column[] columns =
        [
            Column.Number("Ring"), Column.Number("Barrier"), Column.Text("Phase"), Column.Number("Split (s)"),
            Column.Number("Green (s)"), Column.Number("Yellow (s)"), Column.Number("All-red (s)"),
            Column.Text("Green from and to (s)"), Column.Text("Walk + clearance (s)"),
        ];
        return new(columns, [.. InOrder(controller, after).Select(Row)]);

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

    /// <summary>The same rows with their splits alone, for a page whose timing sheet has the rest.</summary>
    public static TextTable Splits(Controller controller, ControllerTiming? before, ControllerTiming after)
    {
        const int UpToSplit = 4;
        var phases = Phases(controller, before, after);
        return new([.. phases.Columns.Take(UpToSplit)], [.. phases.Rows.Select(row => row[..UpToSplit])]);
    }

    /// <summary>Such as "ring 1: φ1 15, φ2 45 | φ4 30; ring 2: φ6 60 | φ8 30", with a bar at a barrier.</summary>
    public static string Splits(Controller controller, ControllerTiming timing)
    {
        var rings = InOrder(controller, timing).GroupBy(group => group.Phase!.Ring)
            .Select(ring => $"ring {ring.Key}: {InRing(ring)}");
        return string.Join("; ", rings);

        string InRing(IEnumerable<SignalGroup> phases) =>
            string.Join(" | ", phases.GroupBy(group => group.Phase!.Barrier).Select(InBarrier));

        string InBarrier(IEnumerable<SignalGroup> phases) =>
            string.Join(", ", phases.Select(group => $"φ{group.Id} {Wording.Seconds(Split(group, timing))}"));
    }

    private static double Green(SignalGroup group, ControllerTiming timing) =>
        timing.GreensOf(group.Id).Sum(green => green.Length);

    private static double Split(SignalGroup group, ControllerTiming timing) => Math.Min(
        timing.Cycle, timing.GreensOf(group.Id).Sum(green => green.Length + green.Yellow + group.Phase!.AllRed));

    /// <summary>The cycle may start inside a barrier, so its phases are ordered from a moment outside it.</summary>
    private static IEnumerable<SignalGroup> InOrder(Controller controller, ControllerTiming timing)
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
