using Stagecraft.Hcm;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Page;

/// <summary>One of the figures with which a report opens.</summary>
/// <param name="Name">What it measures.</param>
/// <param name="Source">Where it comes from.</param>
/// <param name="Value">For the timing that is studied.</param>
/// <param name="Unit">What follows that value.</param>
internal sealed record HeadlineCard(string Name, string Source, string Value, string Unit)
{
    /// <summary>A bar for before and one for after; none with a single timing.</summary>
    public IReadOnlyList<HeadlineBar> Bars { get; private init; } = [];

    /// <summary>"better", "worse" or "same".</summary>
    public string? Trend { get; private init; }

    public string? Change { get; private init; }

    public static List<HeadlineCard> Of(Study study)
    {
        var (headline, unit) = (study.Headline, LengthUnit.Of(study.Network.Units));
        var (model, hcm) = (headline.Model.Title(), FigureSource.Hcm.Title());
        var margin = headline.After.DelayMargin is { } seconds ? $"± {Wording.Number(seconds, 1)} " : "";
        var delay = Lower("Delay", model, $"{margin}s a trip", 1, each => each.MeanDelay);
        return
        [
            headline.IsWithinChance && delay.Trend != "same"
                ? delay with { Trend = "same", Change = "within chance" }
                : delay,
            Lower("Stops", model, "a trip", 2, each => each.MeanStops),
            Lower("Longest queue at a signal", hcm, $"{unit.Symbol}, 95th percentile", 0, each =>
                unit.From(each.LongestQueue)),
            Reserve(hcm, headline.Before?.AtSignals, headline.After.AtSignals),
        ];

        HeadlineCard Lower(string name, string source, string units, int decimals, Func<HeadlineFigures, double> figure)
        {
            var now = figure(headline.After);
            var card = new HeadlineCard(name, source, Wording.Number(now, decimals), units);
            return headline.Before is { } before && figure(before) is var old
                ? card.Against(Wording.Number(old, decimals), old, now, now < old, Wording.Growth(old, now))
                : card;
        }
    }

    /// <summary>Its bars show the traffic that could be carried, since a reserve can be negative.</summary>
    private static HeadlineCard Reserve(string source, Service? before, Service after)
    {
        var card = new HeadlineCard("Reserve capacity", source, HcmTables.Reserve(after), "at the fullest signal");
        return (before?.ReserveCapacity, after.ReserveCapacity) is ({ } old, { } now)
            ? card.Against(
                HcmTables.Reserve(before!), 1 + old, 1 + now, now > old,
                $"{Wording.Signed(Math.Round(100 * now) - Math.Round(100 * old), 0)} points")
            : card;
    }

    private HeadlineCard Against(string earlier, double old, double now, bool isBetter, string change) => this with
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
