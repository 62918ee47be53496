using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>One of the measures that the page shows above every view.</summary>
internal sealed record HeadlineMeasure(string Name, int Decimals, Func<HeadlineFigures, double> Of)
{
    /// <summary>Gives half the width of its 95% confidence interval, if it has one.</summary>
    public Func<HeadlineFigures, double?> Margin { get; private init; } = _ => null;

    /// <summary>Whether a simulation gives it, once there is one.</summary>
    public bool IsSimulated { get; private init; }

    public static List<HeadlineMeasure> AllIn(LengthUnit unit) =>
    [
        new("Delay (s a trip)", 1, each => each.MeanDelay) { IsSimulated = true, Margin = each => each.DelayMargin },
        new("Total delay (hours an hour)", 1, each => each.TotalDelay) { IsSimulated = true },
        new("Stops a trip", 2, each => each.MeanStops) { IsSimulated = true },
        new("Highest v/c at a signal", 2, each => each.AtSignals.VolumeToCapacity),
        new($"Longest 95% queue ({unit.Symbol})", 0, each => unit.From(each.LongestQueue)),
    ];

    public string TextOf(HeadlineFigures figures) => Wording.Number(Of(figures), Decimals);

    /// <summary>Such as " ± 0.4"; empty if there is no margin.</summary>
    public string MarginOf(HeadlineFigures figures) =>
        Margin(figures) is { } margin ? $" ± {Wording.Number(margin, Decimals)}" : "";
}
