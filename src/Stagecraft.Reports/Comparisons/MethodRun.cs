using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Search;

namespace Stagecraft.Reports.Comparisons;

/// <summary>One finished run of a search method.</summary>
/// <param name="Method">The method.</param>
/// <param name="Seed">Its seed.</param>
/// <param name="Value">Its own plan's figure by the criterion, even where the existing timing is better.</param>
/// <param name="Measures">All of that plan's figures.</param>
/// <param name="Evaluations">How many candidate plans it scored.</param>
/// <param name="Seconds">How long it searched.</param>
/// <param name="Convergence">Each better cost that it reported, in order, with the evaluations made by then.</param>
public sealed record MethodRun(
    Method Method,
    int Seed,
    double Value,
    Measures Measures,
    long Evaluations,
    double Seconds,
    IReadOnlyList<(long Evaluations, double Cost)> Convergence)
{
    internal Evaluation? Existing { get; init; }

    internal ValueList<SequenceCombination> Combinations { get; private init; } = [];

    /// <summary>Takes a run's figures from the result of its search.</summary>
    /// <param name="network">What was searched.</param>
    /// <param name="options">The run's options, with its method and seed.</param>
    /// <param name="result">What it found.</param>
    /// <param name="convergence">See <see cref="Convergence"/>. It may be empty.</param>
    public static MethodRun Of(
        Network network,
        SearchOptions options,
        SearchResult result,
        IReadOnlyList<(long Evaluations, double Cost)> convergence)
    {
        var value = ComparisonCriterion.For(options, network).Of(result.Found);
        var seconds = Math.Round(result.Elapsed.TotalSeconds, 4);
        return new(options.Method, options.Seed, value, result.Found.Measures, result.Evaluations, seconds, convergence)
        {
            Existing = result.Before,
            Combinations = result.Combinations,
        };
    }

    /// <summary>The best cost that it had reported by then; infinite if it had reported none.</summary>
    internal double CostAfter(double evaluations) =>
        Convergence.LastOrDefault(step => step.Evaluations <= evaluations, (0, Cost: double.PositiveInfinity)).Cost;
}
