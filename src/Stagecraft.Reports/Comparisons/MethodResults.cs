using Stagecraft.Search;

namespace Stagecraft.Reports.Comparisons;

/// <summary>The finished runs of one method, summed up. Results are by the comparison's criterion.</summary>
public sealed class MethodResults
{
    internal MethodResults(Method method, IReadOnlyList<MethodRun> runs) =>
        (Method, Runs, Values) = (method, runs, new RunStatistics(runs.Select(run => run.Value)));

    /// <summary>The method.</summary>
    public Method Method { get; }

    /// <summary>Its runs, of which there is at least one.</summary>
    public IReadOnlyList<MethodRun> Runs { get; }

    /// <summary>The least result of any run.</summary>
    public double Best => Values.Best;

    /// <summary>The mean result.</summary>
    public double Mean => Values.Mean;

    /// <summary>The greatest result of any run.</summary>
    public double Worst => Values.Worst;

    /// <summary>How far the worst lies above the best, as a share of the best; null if that is 0.</summary>
    public double? Spread => Values.Spread;

    /// <summary>The median number of plans that a run scored.</summary>
    public double Evaluations => new RunStatistics(Runs.Select(run => (double)run.Evaluations)).Median;

    /// <summary>The median time of a run. Unlike the mean, it hardly counts the first run's compilation.</summary>
    public double Seconds => Math.Round(new RunStatistics(Runs.Select(run => run.Seconds)).Median, 4);

    internal string Name => Wording.Name(Method);

    internal RunStatistics Values { get; }

    /// <summary>The median of the runs' best costs by then; infinite until most have reported one.</summary>
    internal double CostAfter(double evaluations) =>
        new RunStatistics(Runs.Select(run => run.CostAfter(evaluations))).Median;
}
