using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Reports;

/// <summary>What the signals show, as tables.</summary>
internal static class TimingTables
{
    /// <summary>One row for each controller.</summary>
    public static TextTable Overview(Scenario scenario, Timing timing)
    {
        var earlier = scenario.Existing.Controllers.ToDictionary(controller => controller.Controller);
        var controllers = scenario.Network.Controllers.ToDictionary(each => each.Id);
        Column[] columns =
        [
            Column.Controller, Column.Number("Cycle (s)"), Column.Number("Offset (s)"),
            Column.Text(controllers.Values.Any(each => each.HasRings) ? "Splits (s)" : "Stages (s)"),
        ];
        return new(columns, [.. timing.Controllers.Select(Row)]);

        string[] Row(ControllerTiming now)
        {
            var (controller, old) = (controllers[now.Controller], earlier.GetValueOrDefault(now.Controller));
            var stages = old == now ? "unchanged"
                : controller.HasRings ? RingTables.Splits(controller, now)
                : now.Stages.Count == 0 ? "as today"
                : string.Join(" + ", now.Stages.Select(stage => Wording.Seconds(stage.Length)));
            var offset = new ControlWording(controller, old, now).Offset;
            return [now.Controller, Change(old?.Cycle, now.Cycle), offset, stages];
        }
    }

    public static TextTable Stages(ControllerTiming timing) => new(
        [Column.Number("Stage"), Column.Text("Groups"), Column.Number("Start (s)"), Column.Number("Length (s)")],
        [
            .. timing.Stages.Select((stage, place) => new[]
            {
                Wording.Number(place + 1),
                string.Join(", ", stage.Groups),
                Wording.Seconds(timing.Stages.Take(place).Sum(earlier => earlier.Length)),
                Wording.Seconds(stage.Length),
            }),
        ]);

    /// <summary>One controller's phases, if it has rings, and its other signal groups.</summary>
    public static List<TextTable> Groups(Controller controller, ControllerTiming? before, ControllerTiming after)
    {
        var phases = controller.Groups.Where(group => group.Phase is not null).Select(group => group.Id).ToHashSet();
        var others = after with { Groups = [.. after.Groups.Where(timing => !phases.Contains(timing.Group))] };
        List<TextTable> tables = [RingTables.Phases(controller, before, after), Greens(before, others)];
        return tables.FindAll(table => table.Rows.Count > 0);
    }

    public static string Spans(ValueList<GreenWindow> greens, double cycle) =>
        string.Join(", ", greens.Select(green => Span(green, cycle)).DefaultIfEmpty("never"));

    public static string Yellows(ValueList<GreenWindow> greens) =>
        string.Join(", ", greens.Select(green => Wording.Seconds(green.Yellow)).Distinct());

    public static string Change(double? before, double after) =>
        Wording.Change(before is { } seconds ? Wording.Seconds(seconds) : null, Wording.Seconds(after));

    private static TextTable Greens(ControllerTiming? before, ControllerTiming after)
    {
        Column[] columns =
        [
            Column.Text("Group"), Column.Number("Green (s)"), Column.Text("From and to (s)"),
            Column.Number("Yellow (s)"),
        ];
        return new(columns, [.. after.Groups.Select(Row)]);

        string[] Row(GroupTiming now) =>
        [
            now.Group,
            Change(before?.GreensOf(now.Group).Sum(green => green.Length), now.Greens.Sum(green => green.Length)),
            Spans(now.Greens, after.Cycle),
            Yellows(now.Greens),
        ];
    }

    private static string Span(GreenWindow green, double cycle) => green.Length >= cycle
        ? "always"
        : $"{Wording.Seconds(green.Start)}–{Wording.Seconds(green.End > cycle ? green.End - cycle : green.End)}";
}
