using Stagecraft.Search;

namespace Stagecraft.Reports.Comparisons;

/// <summary>A sequence for each controller, and the least cost that ENEO found for them with each seed.</summary>
public sealed class CombinationCosts
{
    private CombinationCosts(ValueList<string> sequences, RunStatistics costs) =>
        (Sequences, Costs) = (sequences, costs);

    /// <summary>Each controller's, in the network's order, such as "1432".</summary>
    public ValueList<string> Sequences { get; }

    /// <summary>The least cost of any seed. <see cref="MethodComparison.CostName"/> gives its unit.</summary>
    public double Best => Costs.Best;

    /// <summary>The mean cost over the seeds.</summary>
    public double Mean => Costs.Mean;

    /// <summary>The greatest cost of any seed.</summary>
    public double Worst => Costs.Worst;

    internal RunStatistics Costs { get; }

    internal string Name => string.Join(" · ", Sequences);

    /// <summary>Gathers the combinations of several runs, and puts the best first.</summary>
    internal static List<CombinationCosts> Ranked(IEnumerable<SequenceCombination> found) =>
    [
        .. from combination in found
           group combination.Cost by combination.Sequences into same
           let costs = new RunStatistics(same)
           orderby costs.Best
           select new CombinationCosts(same.Key, costs),
    ];
}
