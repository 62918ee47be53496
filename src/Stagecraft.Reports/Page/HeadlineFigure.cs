using Stagecraft.Hcm;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Page;

/// <summary>One of the figures with which a report opens.</summary>
/// <param name="Name">What it measures.</param>
/// <param name="Source">Where it comes from.</param>
/// <param name="Value">For the timing that is studied.</param>
/// <param name="Unit">What follows that value.</param>
internal sealed record HeadlineFigure(string Name, string Source, string Value, string Unit)
{
    /// <summary>A bar for before and one for after; none with a single timing.</summary>
    public IReadOnlyList<HeadlineBar> Bars { get; private init; } = [];

    /// <summary>"better", "worse" or "same".</summary>
    public string? Trend { get; private init; }

    public string? Change { get; private init; }

    public static List<HeadlineFigure> Of(Study study)
    {
        const string FlowModel = "Flow model estimate", Hcm = "HCM estimate";
        var unit = LengthUnit.Of(study.Network.Units);
        return
        [
            Lower("Delay", FlowModel, "s a trip", 1, each => each.Evaluation.Measures.MeanDelay),
            Lower("Stops", FlowModel, "an hour", 0, each => each.Evaluation.Measures.Stops),
            Lower("Longest queue at a signal", Hcm, $"{unit.Symbol}, 95th percentile", 0, each =>
                unit.From(Queue(each))),
            Reserve(Hcm, study.Before?.Hcm.AtSignals, study.After.Hcm.AtSignals),
        ];

        HeadlineFigure Lower(
            string name, string source, string units, int decimals, Func<TimingEvaluation, double> figure)
        {
            var now = figure(study.After);
            var headline = new HeadlineFigure(name, source, Wording.Number(now, decimals), units);
            return study.Before is { } before && figure(before) is var old
                ? headline.Against(Wording.Number(old, decimals), old, now, now < old, Wording.Growth(old, now))
                : headline;
        }
    }

    private static double Queue(TimingEvaluation evaluation) => evaluation.Hcm.Junctions
        .Where(junction => junction.Signalled).SelectMany(junction => junction.LaneGroups)
        .Select(lanes => lanes.Queue95).DefaultIfEmpty().Max();

    /// <summary>Its bars show the traffic that could be carried, since a reserve can be negative.</summary>
    private static HeadlineFigure Reserve(string source, Service? before, Service after)
    {
        var headline =
            new HeadlineFigure("Reserve capacity", source, HcmTables.Reserve(after), "at the fullest signal");
        return (before?.ReserveCapacity, after.ReserveCapacity) is ({ } old, { } now)
            ? headline.Against(
                HcmTables.Reserve(before!), 1 + old, 1 + now, now > old,
                $"{Wording.Signed(Math.Round(100 * now) - Math.Round(100 * old), 0)} points")
            : headline;
    }

    private HeadlineFigure Against(string earlier, double old, double now, bool isBetter, string change) => this with
    {
        Bars = [new("Before", earlier, Percent(old, now)), new("After", Value, Percent(now, old))],
        Trend = earlier == Value ? "same" : isBetter ? "better" : "worse",
        Change = earlier == Value ? "" : change,
    };

    private static int Percent(double own, double other) =>
        own > 0 ? (int)Math.Round(100 * own / Math.Max(own, other)) : 0;
}

/// <param name="Label">Which timing it is of.</param>
/// <param name="Value">Its figure.</param>
/// <param name="Percent">Its length, where the longer bar's is 100.</param>
internal sealed record HeadlineBar(string Label, string Value, int Percent);
