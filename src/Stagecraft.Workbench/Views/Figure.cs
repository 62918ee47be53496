using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>One of the measures that are always in sight.</summary>
internal sealed record Figure(string Name, int Decimals, Func<TimingEvaluation, double> Of)
{
    public static IReadOnlyList<Figure> All { get; } =
    [
        new("Delay (s a trip)", 1, each => each.Evaluation.Measures.MeanDelay),
        new("Total delay (PCU-h/h)", 2, each => each.Evaluation.Measures.TotalDelay),
        new("Stops an hour", 0, each => each.Evaluation.Measures.Stops),
        new("Highest saturation", 2, each => each.Evaluation.Measures.MaxSaturation),
        new("Longest mean queue (PCU)", 1, each =>
            each.Lanes.Values.Select(lanes => lanes.MaxQueue).DefaultIfEmpty().Max()),
    ];

    public string TextOf(TimingEvaluation appraisal) => Wording.Number(Of(appraisal), Decimals);
}
