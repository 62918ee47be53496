using Stagecraft.Plans;

namespace Stagecraft.Reports.Controllers;

/// <summary>What the signals show, as tables.</summary>
internal static class TimingTables
{
    /// <summary>One row for each controller.</summary>
    public static TextTable Overview(Study study)
    {
        var controllers = study.Network.Controllers.ToDictionary(each => each.Id);
        var headings = controllers.Values.Select(controller => ControlKind.Of(controller).LengthsHeading).Distinct();
        var heading = headings.ToList() switch
        {
            [] => StageControl.Heading,
            [var shared] => shared,
            _ => "Splits (s)",
        };
        return new(
            [Column.Controller, Column.Number("Cycle (s)"), Column.Number("Offset (s)"), Column.Text(heading)],
            [.. study.After.Timing.Controllers.Select(Row)]);

        string[] Row(ControllerTiming now)
        {
            var (controller, old) = (controllers[now.Controller], study.ExistingAt(now.Controller));
            var lengths = old == now ? "unchanged" : ControlKind.Of(controller).Lengths(now);
            var offset = new ControlWording(controller, old, now).Offset;
            return [now.Controller, Change(old?.Cycle, now.Cycle), offset, lengths];
        }
    }

    public static string Spans(ValueList<GreenWindow> greens, double cycle) =>
        string.Join(", ", greens.Select(green => Span(green, cycle)).DefaultIfEmpty("never"));

    public static string Yellows(ValueList<GreenWindow> greens) =>
        string.Join(", ", greens.Select(green => Wording.Seconds(green.Yellow)).Distinct());

    public static string Change(double? before, double after) =>
        Wording.Change(before is { } seconds ? Wording.Seconds(seconds) : null, Wording.Seconds(after));

    /// <summary>One row for each signal group.</summary>
    public static TextTable Greens(ControllerTiming? before, ControllerTiming after)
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
