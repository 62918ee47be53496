using Stagecraft.Reports.Verification;

namespace Stagecraft.Reports;

/// <summary>
/// The figures with which a study leads: one for each quantity. Delay and stops are from the best model that ran, and
/// capacity, level of service and queues are the HCM's.
/// </summary>
public sealed record Headline
{
    internal Headline(Study study)
    {
        After = FiguresOf(study.After);
        Before = study.Before is { } before ? FiguresOf(before) : null;
        Gain = Before is { MeanDelay: > 0 } ? GainOf(Before, After, study.Verified) : null;

        HeadlineFigures FiguresOf(TimingEvaluation timing) => new(TripFigures.AllOf(study, timing)[0], timing);
    }

    /// <summary>What gave delay and stops: SUMO, or else a simulation of ours, or else a flow model.</summary>
    public FigureSource Model => After.Trip.Model;

    /// <summary>Under the existing timing; null without <see cref="Study.Before"/>.</summary>
    public HeadlineFigures? Before { get; }

    /// <summary>Under the timing that is studied.</summary>
    public HeadlineFigures After { get; }

    /// <summary>
    /// The share of the existing timing's delay that the plan saves, which is negative for a loss. Null if there is no
    /// such delay.
    /// </summary>
    public MeanWithMargin? Gain { get; }

    /// <summary>Whether the gain is so small that the runs cannot tell it from chance.</summary>
    internal bool IsWithinChance => Gain is var (mean, margin) && Math.Abs(mean) <= margin;

    /// <summary>SUMO's runs are paired by seed. Ours are taken to be independent, which widens the margin.</summary>
    private static MeanWithMargin GainOf(HeadlineFigures before, HeadlineFigures after, VerificationResult? sumo)
    {
        var ratio = after.MeanDelay / before.MeanDelay;
        var seconds = sumo is not null ? sumo.Delay.Change.Margin
            : (before.DelayMargin, after.DelayMargin) is ({ } old, { } now) ? double.Hypot(ratio * old, now)
            : null;
        return new(1 - ratio, seconds / before.MeanDelay);
    }
}
