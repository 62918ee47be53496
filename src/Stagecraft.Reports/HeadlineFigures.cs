using Stagecraft.Hcm;

namespace Stagecraft.Reports;

/// <summary>One figure for each quantity under one timing. <see cref="Headline"/> says where they come from.</summary>
public sealed record HeadlineFigures
{
    internal HeadlineFigures(TripFigures trip, TimingEvaluation timing)
    {
        (Trip, AtSignals) = (trip, timing.Hcm.AtSignals);
        TotalDelay = trip.Delay.Mean * timing.Evaluation.DemandPerHour / 3600;
        LongestQueue = timing.Hcm.Junctions.Where(junction => junction.Signalled)
            .SelectMany(junction => junction.LaneGroups).Select(lanes => lanes.Queue95).DefaultIfEmpty().Max();
    }

    /// <summary>Seconds lost on a trip.</summary>
    public double MeanDelay => Trip.Delay.Mean;

    /// <summary>Seconds: half the width of that delay's 95% confidence interval. Null without several runs.</summary>
    public double? DelayMargin => Trip.Delay.Margin;

    /// <summary>How many runs the delay and the stops are the means of; null if no simulation gave them.</summary>
    public int? Runs => Trip.Runs;

    /// <summary>Hours lost by all the trips of an hour.</summary>
    public double TotalDelay { get; }

    /// <summary>Stops on a trip.</summary>
    public double MeanStops => Trip.Stops ?? 0;

    /// <summary>The highest v/c, the reserve capacity and the level of service at signals.</summary>
    public Service AtSignals { get; }

    /// <summary>Metres: the longest 95th percentile queue at a signal.</summary>
    public double LongestQueue { get; }

    internal TripFigures Trip { get; }
}
