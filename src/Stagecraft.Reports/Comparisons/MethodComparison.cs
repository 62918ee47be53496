using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Search;

namespace Stagecraft.Reports.Comparisons;

/// <summary>How search methods did on one network over several seeds, as figures, tables and files.</summary>
public sealed record MethodComparison
{
    /// <summary>Sums up runs by their methods, which keep the order of their first runs.</summary>
    /// <param name="network">What was searched.</param>
    /// <param name="options">What the runs had in common: all but the method and the seed.</param>
    /// <param name="runs">The finished runs, of which there is at least one.</param>
    /// <param name="refusals">Why other runs gave no plan.</param>
    public MethodComparison(
        Network network, SearchOptions options, IReadOnlyList<MethodRun> runs, IReadOnlyList<MethodRefusal> refusals)
    {
        ArgumentOutOfRangeException.ThrowIfZero(runs.Count);
        (Network, Model, Criterion) = (network, options.Model, ComparisonCriterion.For(options, network));
        (Existing, Refusals) = (runs[0].Existing, refusals);
        Methods = [.. runs.GroupBy(run => run.Method, (method, own) => new MethodResults(method, [.. own]))];
        Combinations = CombinationCosts.Ranked(runs.SelectMany(run => run.Combinations));
    }

    /// <summary>The name of every file that <see cref="Files"/> can give.</summary>
    public static IReadOnlyList<string> FileNames { get; } = [.. ComparisonFile.All.Select(file => file.Name)];

    /// <summary>What was searched.</summary>
    public Network Network { get; internal init; }

    /// <summary>The flow model that gave the figures.</summary>
    public ModelKind Model { get; }

    /// <summary>The existing timing's figures; null if a controller has none.</summary>
    public Evaluation? Existing { get; }

    /// <summary>The existing timing's figure by the criterion; null if a controller has none.</summary>
    public double? ExistingValue => Existing is null ? null : Criterion.Of(Existing);

    /// <summary>The methods that finished a run.</summary>
    public IReadOnlyList<MethodResults> Methods { get; }

    /// <summary>Why other runs gave no plan.</summary>
    public IReadOnlyList<MethodRefusal> Refusals { get; }

    /// <summary>The combinations of sequences that ENEO tried, with the best first; empty if it did not run.</summary>
    public IReadOnlyList<CombinationCosts> Combinations { get; internal init; }

    /// <summary>The searches' warnings.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Such as "Results by method: High Street".</summary>
    public string Title => Titled("Results by method");

    /// <summary>Names the figure that is compared in JSON and CSV, such as "totalDelay". Less is better.</summary>
    public string CriterionKey => Criterion.Key;

    /// <summary>Names that figure in words, with its unit.</summary>
    public string CriterionName => Criterion.Name;

    /// <summary>Names the cost that the searches minimise, which includes their penalties, with its unit.</summary>
    public string CostName => Criterion.SearchCost;

    /// <summary>Says why the default search's cost ends above its result; null if it did not run.</summary>
    public string? CostNote => Methods.Any(method => method.Method == Method.Auto)
        ? "The cost of auto includes a small price for each stage, which its final result does not."
        : null;

    internal ComparisonCriterion Criterion { get; }

    /// <summary>Each method's best, mean and worst result, with the median evaluations and time of a run.</summary>
    public TextTable MethodsTable() => ComparisonTables.Methods(this);

    /// <summary>Each method's median cost after 1, 10, 100 and so on evaluations.</summary>
    public TextTable ConvergenceTable() => ComparisonTables.Convergence(this);

    /// <summary>A row for each of <see cref="Combinations"/>.</summary>
    public TextTable CombinationsTable() => ComparisonTables.Combinations(this);

    /// <summary>The tables as CSV and the plots as SVG, without those that would be empty.</summary>
    /// <returns>The name of each file, and a function that writes it and leaves the stream open.</returns>
    public IReadOnlyList<(string Name, Action<Stream> Write)> Files() =>
        [.. ComparisonFile.All.Where(file => file.HasContent(this)).Select(file => (file.Name, file.Content(this)))];

    /// <summary>Adds the network's name and any unusual model, as in "Results: High Street (ctpdm model)".</summary>
    internal string Titled(string subject)
    {
        var title = Network.Name is { } name ? $"{subject}: {name}" : subject;
        return Model == ModelKind.Auto ? title : $"{title} ({Model.ToString().ToLowerInvariant()} model)";
    }
}
