using Stagecraft.Reports;

namespace Stagecraft.Cli;

/// <summary>A study's leading figures as <c>--json</c> prints them, in the network's units.</summary>
internal sealed class HeadlineJson(Study study)
{
    private readonly Headline headline = study.Headline;
    private readonly LengthUnit unit = LengthUnit.Of(study.Scenario.Network.Units);

    /// <summary>Those of the timing that is studied.</summary>
    public object Alone => Of(headline.After);

    /// <summary>Those of the existing timing and of the plan, with the gain.</summary>
    public object Compared => new
    {
        headline.Model,
        Gain = headline.Gain?.Mean,
        GainMargin = headline.Gain?.Margin,
        Before = headline.Before is { } before ? Of(before) : null,
        After = Alone,
    };

    private object Of(HeadlineFigures figures) => new
    {
        headline.Model,
        figures.Runs,
        figures.MeanDelay,
        figures.DelayMargin,
        figures.TotalDelay,
        figures.MeanStops,
        CapacityModel = FigureSource.Hcm,
        figures.AtSignals.VolumeToCapacity,
        figures.AtSignals.ReserveCapacity,
        Level = figures.AtSignals.Level?.ToString(),
        Queue95 = unit.From(figures.LongestQueue),
        LengthUnit = unit.Symbol,
    };
}
