namespace Stagecraft.Reports.Comparisons;

/// <summary>One of the files that hold a comparison.</summary>
/// <param name="Name">With its extension.</param>
/// <param name="Content">Gives the function that writes it.</param>
/// <param name="HasContent">Whether there is anything to put in it.</param>
internal sealed record ComparisonFile(
    string Name, Func<MethodComparison, Action<Stream>> Content, Predicate<MethodComparison> HasContent)
{
    public static IReadOnlyList<ComparisonFile> All { get; } =
    [
        new("methods.csv", comparison => ComparisonCsv.Methods(comparison).Write, Always),
        new("methods.svg", comparison => MethodsPlot.Of(comparison).Write, Always),
        new("runs.csv", comparison => ComparisonCsv.Runs(comparison).Write, Always),
        new("convergence.csv", comparison => ComparisonCsv.Convergence(comparison).Write, HasProgress),
        new("convergence.svg", comparison => ConvergencePlot.Of(comparison).Write, HasProgress),
        new("combinations.csv", comparison => ComparisonCsv.Combinations(comparison).Write, HasCombinations),
        new("combinations.svg", comparison => CombinationsPlot.Of(comparison).Write, HasCombinations),
    ];

    private static bool Always(MethodComparison comparison) => true;

    private static bool HasProgress(MethodComparison comparison) =>
        comparison.Methods.SelectMany(method => method.Runs).Any(run => run.Convergence.Count > 0);

    private static bool HasCombinations(MethodComparison comparison) => comparison.Combinations.Count > 0;
}
