using Stagecraft.Reports.Svg;
using Stagecraft.Search;

namespace Stagecraft.Reports.Page;

/// <summary>Delay against the common cycle, with the plan and today's timing among the plans that were tried.</summary>
internal sealed class CycleLengthPlot(Study study, Alternatives alternatives)
{
    /// <summary>The top of the plot, as a multiple of the least delay. An overload would flatten the curve.</summary>
    private const double HighestFactor = 3;

    private readonly double demand = study.After.FlowEvaluation.DemandPerHour;

    /// <summary>Whether the search weighed nothing but the delay of vehicles.</summary>
    private bool IsPlainDelay => Math.Abs(
        alternatives.CostOf(study.After.FlowEvaluation) - study.After.FlowEvaluation.Measures.TotalDelay) < 1e-6;

    private string Quantity => IsPlainDelay ? "Delay (s a trip)" : "Weighted delay (s a trip)";

    public bool HasCurve => alternatives.Cycles.Count > 1 && demand > 0;

    public TextTable Table() => new(
        [Column.Number("Cycle (s)"), Column.Number(Quantity)],
        [.. alternatives.Cycles.Select(each => new[] { $"{each.Cycle}", Wording.Number(Seconds(each.Cost), 1) })]);

    public SvgDrawing Draw()
    {
        var tried = alternatives.Cycles.Select(each => (Cycle: (double)each.Cycle, Delay: Seconds(each.Cost))).ToList();
        var marked = new[] { (Name: "This plan", Evaluation: study.After), (Name: "Today", Evaluation: study.Before) }
            .Where(each => each.Evaluation is not null).Select(each => Mark(each.Name, each.Evaluation!))
            .Where(each => each.Cycle <= 2 * tried[^1].Cycle).ToList();
        var highest = Math.Min(tried.Max(each => each.Delay), HighestFactor * tried.Min(each => each.Delay));
        var cycles = tried.Select(each => each.Cycle).Concat(marked.Select(each => each.Cycle)).ToList();
        var plot = new Plot(
            "Delay against cycle length",
            "Each dot is the best plan found in that cycle. The plan that was chosen had more work than the others.",
            new Axis("Common cycle (s)", AxisScale.Linear(cycles.Min(), cycles.Max())),
            new Axis(Quantity, AxisScale.Linear(0, marked.Select(each => each.Delay).Append(highest).Max())),
            height: 240,
            labelWidth: 170);

        var (curve, window) = (SeriesStyle.Number(0), plot.Window());
        window.Line(curve.Stroke, tried.Select(each => plot.At(each.Cycle, each.Delay)));
        tried.ForEach(each => curve.Mark(window, plot.At(each.Cycle, each.Delay), radius: 3));
        var heights = plot.Apart(marked.ConvertAll(each => plot.Y(each.Delay)));
        foreach (var (place, (name, cycle, delay)) in marked.Index())
        {
            var label = new Pixel(plot.Right + 14, heights[place]);
            plot.Drawing.Line(LineStyle.Leader, plot.At(cycle, delay), label.Moved(-4, 0));
            SeriesStyle.Number(place + 1).Mark(plot.Drawing, plot.At(cycle, delay), radius: 6);
            plot.Drawing.Text($"{name}: {Wording.Number(delay, 1)} s", label, TextStyle.Heading);
        }

        return plot.Drawing;
    }

    private (string Name, double Cycle, double Delay) Mark(string name, TimingEvaluation evaluation) => (
        name,
        evaluation.Timing.CommonCycle(),
        Seconds(alternatives.CostOf(evaluation.FlowEvaluation)));

    private double Seconds(double cost) => 3600 * cost / demand;
}
