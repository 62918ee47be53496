using Stagecraft.Networks;
using Stagecraft.Search;

namespace Stagecraft.Reports.Tables;

/// <summary>CENEO's iterations, as in the paper's Table 9, with the cost and temperature of each.</summary>
internal static class AnnealingTraceTable
{
    public static CsvTable Of(Network network, ValueList<AnnealingStep> trace)
    {
        var inAll = trace.CountBy(step => step.Combination.Sequences).ToDictionary();
        var inIteration = trace.CountBy(step => (step.Iteration, step.Combination.Sequences)).ToDictionary();

        // The number keeps apart ids that differ only in case, which the table takes for the same heading.
        var sequences = network.Controllers.Select((controller, place) => $"sequence{place + 1}:{controller.Id}");
        return new CsvTable(
            [
                "iteration", "innerIteration", .. sequences,
                "cost", "temperature", "currentOptimum", "internalRedundancy", "totalRedundancy",
            ],
            trace.Select(object?[] (step) =>
            [
                step.Iteration, step.InnerIteration, .. step.Combination.Sequences,
                Math.Round(step.Combination.Cost, 4), (float)step.Temperature, step.Accepted ? 1 : 0,
                inIteration[(step.Iteration, step.Combination.Sequences)], inAll[step.Combination.Sequences],
            ]));
    }
}
