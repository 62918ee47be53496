using Stagecraft.Reports.Svg;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Page;

/// <summary>Who gains and who loses, approach by approach.</summary>
internal sealed class GainsAndLosses(NetworkLabels labels, TimingEvaluation before, TimingEvaluation after)
{
    /// <summary>Seconds of delay below which a driver notices no change.</summary>
    private const double Noticed = 2;

    private const int DrawnEachWay = 6;
    private const double Left = 390, Right = SvgDrawing.FullWidth - 190, Top = 26, Row = 22;

    /// <summary>Those that save the most in total come first.</summary>
    private readonly List<Gain> gains =
    [
        .. from street in labels.Streets.All
           let old = ApproachFigures.Of(street.Approach, before)
           let now = ApproachFigures.Of(street.Approach, after)
           where old.MeanDelay is not null && now.MeanDelay is not null
           let gain = new Gain(
               street.End.Controller is { } controller ? labels.Tag(controller) : "none",
               street.Id,
               labels.NameOf(street.Approach),
               now.Flow,
               old.MeanDelay!.Value,
               now.MeanDelay!.Value)
           orderby gain.Hours
           select gain,
    ];

    public string Summary
    {
        get
        {
            var flow = gains.Sum(gain => gain.Flow);
            return flow == 0 ? "No traffic was measured at a stop line."
                : $"Of the traffic that passes a stop line, {Share(gain => gain.Seconds <= -Noticed)} waits at least "
                + $"{Noticed} s less, and {Share(gain => gain.Seconds >= Noticed)} waits at least {Noticed} s longer.";

            string Share(Func<Gain, bool> counts) =>
                $"{Wording.Number(100 * gains.Where(counts).Sum(gain => gain.Flow) / flow)}%";
        }
    }

    public TextTable Table() => new(
        [
            Column.Controller, Column.Text("Approach"), Column.Text("Street"), Column.Number("Flow (PCU/h)"),
            Column.Number("Delay (s)"), Column.Number("Change (PCU-h/h)"),
        ],
        new LazyRows<Gain>(gains, gain =>
        [
            gain.Controller, gain.Id, gain.Name, Wording.Number(gain.Flow),
            Wording.Change(gain.Before, gain.After, 1), Wording.Signed(gain.Hours, 2),
        ]));

    /// <summary>The largest gains and losses; null if nobody would notice any.</summary>
    public SvgDrawing? Chart(string title)
    {
        List<Gain> drawn =
        [
            .. gains.Where(gain => gain.Seconds <= -Noticed).Take(DrawnEachWay),
            .. gains.Where(gain => gain.Seconds >= Noticed).TakeLast(DrawnEachWay),
        ];
        if (drawn.Count == 0)
        {
            return null;
        }

        var (least, most) = (Math.Min(0, drawn[0].Hours), Math.Max(0, drawn[^1].Hours));
        var drawing = new SvgDrawing(SvgDrawing.FullWidth, Top + drawn.Count * Row + 6, title);
        drawing.Text("Controller and approach", new(2, 12), TextStyle.Note);
        drawing.Text("Change in total delay (PCU-h/h)", new((Left + Right) / 2, 12), TextStyle.Note.Centred);
        drawing.Text("Delay of a PCU (s)", new(SvgDrawing.FullWidth - 2, 12), TextStyle.Note.RightAligned);
        foreach (var (row, gain) in drawn.Index())
        {
            var (height, isLoss) = (Top + (row + 0.5) * Row, gain.Seconds > 0);
            var name = gain.Controller == "none" ? $"No signals: {gain.Name}" : $"{gain.Controller} · {gain.Name}";
            var (end, label) = (new Pixel(X(gain.Hours), height), Wording.Signed(gain.Hours, 2));
            drawing.Text(TextStyle.Label.Within(Left - 64, name), new(2, height), TextStyle.Label);
            drawing.Line(new LineStyle(isLoss ? Colours.Orange : Colours.Blue, 13), end with { X = X(0) }, end);
            drawing.Text(label, end.Moved(isLoss ? 5 : -5, 0), isLoss ? TextStyle.Small : TextStyle.Small.RightAligned);
            drawing.Text(
                Wording.Change(gain.Before, gain.After, 1), end with { X = SvgDrawing.FullWidth - 2 },
                TextStyle.Label.RightAligned);
        }

        drawing.Line(new LineStyle(Colours.Grey), new(X(0), Top), new(X(0), Top + drawn.Count * Row));
        return drawing;

        double X(double hours) => double.Lerp(Left, Right, (hours - least) / (most - least));
    }

    private sealed record Gain(string Controller, string Id, string Name, double Flow, double Before, double After)
    {
        public double Seconds => After - Before;

        /// <summary>PCU-hours an hour.</summary>
        public double Hours => Seconds * Flow / 3600;
    }
}
