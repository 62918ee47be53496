namespace Stagecraft.Reports.Verification;

/// <summary>One figure under two timings, from runs that were paired by their seeds.</summary>
/// <param name="Before">Under the existing timing.</param>
/// <param name="After">Under the plan.</param>
/// <param name="Change">After less before. Pairing makes its interval narrower than the other two suggest.</param>
public sealed record PairedFigure(MeanWithMargin Before, MeanWithMargin After, MeanWithMargin Change)
{
    /// <summary>From the figure of each run under each timing, in the same order of seeds.</summary>
    public static PairedFigure Of(double[] before, double[] after) =>
        new(
            MeanWithMargin.Of(before),
            MeanWithMargin.Of(after),
            MeanWithMargin.Of([.. after.Zip(before, (now, then) => now - then)]));
}
