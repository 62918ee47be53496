namespace Stagecraft.Reports.Verification;

/// <summary>The mean of some runs.</summary>
/// <param name="Mean">Their mean.</param>
/// <param name="Margin">Half the width of its 95% confidence interval; null for a single run.</param>
public sealed record MeanWithMargin(double Mean, double? Margin)
{
    /// <summary>Student's t at 97.5%, for 1 to 9 degrees of freedom.</summary>
    private static readonly double[] SmallSamples = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262];

    /// <summary>From one figure for each run, of which there is at least one.</summary>
    public static MeanWithMargin Of(double[] runs)
    {
        var (mean, freedom) = (runs.Average(), runs.Length - 1);
        var squares = runs.Sum(run => (run - mean) * (run - mean));
        return new MeanWithMargin(
            mean, freedom == 0 ? null : Student(freedom) * Math.Sqrt(squares / freedom / runs.Length));
    }

    /// <summary>Beyond the table, Fisher's expansion about the normal quantile is good to three decimals.</summary>
    private static double Student(double freedom) => freedom <= SmallSamples.Length
        ? SmallSamples[(int)freedom - 1]
        : 1.95996 + 2.3723 / freedom + 2.8225 / Math.Pow(freedom, 2) + 2.5558 / Math.Pow(freedom, 3);
}
