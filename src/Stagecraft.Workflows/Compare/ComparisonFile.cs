using Stagecraft.Reports.Comparisons;

namespace Stagecraft.Workflows;

/// <summary>One of the files that hold a comparison.</summary>
/// <param name="Path">Where it goes.</param>
/// <param name="Content">Gives the way to write it.</param>
/// <param name="HasContent">Whether there is anything to put in it.</param>
internal sealed record ComparisonFile(
    string Path, Func<Comparison, Action<Stream>> Content, Predicate<Comparison> HasContent)
{
    public static List<ComparisonFile> AllIn(string folder)
    {
        List<ComparisonFile> files =
        [
            new("methods.csv", comparison => ComparisonCsv.Methods(comparison).Write, Always),
            new("methods.svg", comparison => MethodsPlot.Of(comparison).Write, Always),
            new("runs.csv", comparison => ComparisonCsv.Runs(comparison).Write, Always),
            new("convergence.csv", comparison => ComparisonCsv.Convergence(comparison).Write, HasProgress),
            new("convergence.svg", comparison => ConvergencePlot.Of(comparison).Write, HasProgress),
            new("combinations.csv", comparison => ComparisonCsv.Combinations(comparison).Write, HasCombinations),
            new("combinations.svg", comparison => CombinationsPlot.Of(comparison).Write, HasCombinations),
        ];
        return files.ConvertAll(file => file with { Path = System.IO.Path.Combine(folder, file.Path) });
    }

    private static bool Always(Comparison comparison) => true;

    private static bool HasProgress(Comparison comparison) =>
        comparison.Methods.SelectMany(method => method.Trials).Any(trial => trial.Convergence.Count > 0);

    private static bool HasCombinations(Comparison comparison) => comparison.Combinations.Count > 0;
}
