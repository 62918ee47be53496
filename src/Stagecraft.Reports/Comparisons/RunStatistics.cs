namespace Stagecraft.Reports.Comparisons;

/// <summary>One figure from each of several runs, of which there is at least one. Less is better.</summary>
internal sealed class RunStatistics(IEnumerable<double> values)
{
    public IReadOnlyList<double> Values { get; } = [.. values.Order()];

    public double Best => Values[0];

    public double Worst => Values[^1];

    public double Mean => Values.Average();

    public double Median => (Values[(Values.Count - 1) / 2] + Values[Values.Count / 2]) / 2;

    /// <summary>How far the worst lies above the best, as a share of the best; null if that is 0.</summary>
    public double? Spread => Best > 0 ? Worst / Best - 1 : null;
}
