namespace Stagecraft.Scenarios;

/// <summary>How far the mean of some runs may lie from that of endlessly many.</summary>
public static class ConfidenceInterval
{
    /// <summary>Student's t at 97.5%, for 1 to 9 degrees of freedom.</summary>
    private static readonly double[] SmallSamples = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262];

    /// <summary>Half the width of the mean's 95% confidence interval; null for fewer than two runs.</summary>
    /// <param name="runs">One figure for each run.</param>
    public static double? Margin(IReadOnlyList<double> runs)
    {
        if (runs.Count < 2)
        {
            return null;
        }

        var (mean, freedom) = (runs.Average(), runs.Count - 1);
        var squares = runs.Sum(run => (run - mean) * (run - mean));
        return Student(freedom) * Math.Sqrt(squares / freedom / runs.Count);
    }

    /// <summary>Beyond the table, Fisher's expansion about the normal quantile is good to three decimals.</summary>
    private static double Student(double freedom) => freedom <= SmallSamples.Length
        ? SmallSamples[(int)freedom - 1]
        : 1.95996 + 2.3723 / freedom + 2.8225 / Math.Pow(freedom, 2) + 2.5558 / Math.Pow(freedom, 3);
}
