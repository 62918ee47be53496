namespace Stagecraft.Reports.Comparisons;

/// <summary>A comparison as tables for people.</summary>
internal static class ComparisonTables
{
    public static TextTable Methods(MethodComparison comparison)
    {
        string[] headings = ["Runs", "Best", "Mean", "Worst", "Spread", "Evaluations", "Time (s)"];
        var rows = comparison.Methods.Select(Row).ToList();
        var refused = comparison.Refusals.Select(refusal => refusal.Method)
            .Except(comparison.Methods.Select(method => method.Method));
        rows.AddRange(refused.Select(method => new[] { Wording.Name(method), "refused", "", "", "", "", "", "" }));
        if (comparison.ExistingValue is { } existing)
        {
            rows.Add(["existing timing", "", Figure(existing), "", "", "", "", ""]);
        }

        return new([Column.Text("Method"), .. headings.Select(Column.Number)], rows);

        static string[] Row(MethodResults method) =>
        [
            method.Name, Wording.Number(method.Runs.Count), .. Figures(method.Values),
            Wording.Percentage(method.Spread), Wording.Number(method.Evaluations),
            Wording.Number(method.Seconds, 3),
        ];
    }

    /// <summary>A row for each power of ten of evaluations. A method's column ends where its runs do.</summary>
    public static TextTable Convergence(MethodComparison comparison)
    {
        var longest = comparison.Methods.Max(Longest);
        var efforts = Enumerable.InfiniteSequence(0, 1).Select(power => Math.Pow(10, power))
            .TakeWhile(effort => effort / 10 < longest);
        return new(
            [Column.Number("Evaluations"), .. comparison.Methods.Select(method => Column.Number(method.Name))],
            [.. efforts.Select(Row).Where(row => row[1..].Any(cell => cell.Length > 0))]);

        string[] Row(double effort) =>
            [Wording.Number(effort), .. comparison.Methods.Select(method => Cell(method, effort))];

        static string Cell(MethodResults method, double effort) =>
            effort / 10 < Longest(method) ? Figure(method.CostAfter(effort)) : "";

        static double Longest(MethodResults method) => Math.Max(1, method.Runs.Max(run => run.Evaluations));
    }

    public static TextTable Combinations(MethodComparison comparison)
    {
        string[] headings = ["Best", "Mean", "Worst", "Above the first"];
        var least = comparison.Combinations.Count > 0 ? comparison.Combinations[0].Best : 0;
        return new(
            [Column.Number("Rank"), Column.Text("Sequences"), .. headings.Select(Column.Number)],
            [.. comparison.Combinations.Select(Row)]);

        string[] Row(CombinationCosts combination, int place) =>
        [
            Wording.Number(place + 1), combination.Name, .. Figures(combination.Costs),
            Wording.Percentage(combination.Best / least - 1),
        ];
    }

    private static string[] Figures(RunStatistics sample) =>
        [Figure(sample.Best), Figure(sample.Mean), Figure(sample.Worst)];

    private static string Figure(double value) => double.IsFinite(value) ? Wording.Number(value, 3) : "";
}
