using Stagecraft.Scenarios;

namespace Stagecraft.Reports.Verification;

/// <summary>The mean of some runs.</summary>
/// <param name="Mean">Their mean.</param>
/// <param name="Margin">Half the width of its 95% confidence interval; null for a single run.</param>
public sealed record MeanWithMargin(double Mean, double? Margin)
{
    /// <summary>From one figure for each run, of which there is at least one.</summary>
    public static MeanWithMargin Of(double[] runs) => new(runs.Average(), ConfidenceInterval.Margin(runs));
}
