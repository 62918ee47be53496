using Stagecraft.Flow;
using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>One of the measures that the page shows above every view.</summary>
internal sealed record HeadlineMeasure(string Name, int Decimals, Func<Evaluation, double> Of)
{
    public static IReadOnlyList<HeadlineMeasure> All { get; } =
    [
        new("Delay (s a trip)", 1, each => each.Measures.MeanDelay),
        new("Total delay (PCU-h/h)", 2, each => each.Measures.TotalDelay),
        new("Stops an hour", 0, each => each.Measures.Stops),
        new("Highest saturation", 2, each => each.Measures.MaxSaturation),
        new("Longest mean queue (PCU)", 1, each => each.LaneGroups.Max(lanes => (double?)lanes.MaxQueue) ?? 0),
    ];

    public string TextOf(TimingEvaluation timing) => Wording.Number(Of(timing.Evaluation), Decimals);
}
