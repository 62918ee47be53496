using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Comparisons;

/// <summary>A comparison as tables for spreadsheets. The columns are named like the keys of its JSON.</summary>
internal static class ComparisonCsv
{
    public static CsvTable Methods(MethodComparison comparison)
    {
        var criterion = comparison.Criterion.Key;
        var rows = comparison.Methods.Select(Row).ToList();
        foreach (var (method, _, reason) in comparison.Refusals)
        {
            rows.Add([Wording.Name(method), criterion, 0, null, null, null, null, null, null, reason]);
        }

        if (comparison.ExistingValue is { } value)
        {
            rows.Add(["existing", criterion, null, value, value, value, null, null, null, null]);
        }

        return new(
            ["method", "criterion", "runs", "best", "mean", "worst", "spread", "evaluations", "seconds", "refusal"],
            rows);

        object?[] Row(MethodResults method) =>
        [
            method.Name, criterion, method.Runs.Count, method.Best, method.Mean, method.Worst,
            method.Spread, method.Evaluations, method.Seconds, null,
        ];
    }

    public static CsvTable Runs(MethodComparison comparison) => new(
        ["method", "seed", "value", "totalDelay", "meanDelay", "stops", "maxSaturation", "evaluations", "seconds"],
        from method in comparison.Methods
        from run in method.Runs
        let measures = run.Measures
        select new object[]
        {
            method.Name, run.Seed, run.Value, measures.TotalDelay, measures.MeanDelay, measures.Stops,
            measures.MaxSaturation, run.Evaluations, run.Seconds,
        });

    public static CsvTable Convergence(MethodComparison comparison) => new(
        ["method", "seed", "evaluations", "cost"],
        from method in comparison.Methods
        from run in method.Runs
        from step in run.Convergence
        select new object[] { method.Name, run.Seed, step.Evaluations, step.Cost });

    public static CsvTable Combinations(MethodComparison comparison)
    {
        var controllers = comparison.Network.Controllers.Select(controller => $"sequence at {controller.Id}");
        return new(["rank", .. controllers, "best", "mean", "worst"], comparison.Combinations.Select(Row));

        static object?[] Row(CombinationCosts combination, int place) =>
            [place + 1, .. combination.Sequences, combination.Best, combination.Mean, combination.Worst];
    }
}
