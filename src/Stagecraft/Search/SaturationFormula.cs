using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search;

/// <summary>A stop line's demand over its capacity, from its own controller's greens and no flow model.</summary>
/// <remarks>It is exact where all movements share one green and none gives way, and otherwise an estimate.</remarks>
internal static class SaturationFormula
{
    /// <summary>PCU a cycle, so that a movement with no green has a finite saturation.</summary>
    private const double LeastCapacity = 0.01;

    /// <summary>The stop lines of a controller at which its greens hold traffic.</summary>
    public static StopLine[] LinesOf(FlowNetwork network, int controller) =>
        [.. network.ByController[controller].Where(line => line.Demand > 0 && !line.Unsignalled)];

    public static double Of(FlowNetwork network, StopLine line, CompactGreens greens)
    {
        // Movements take turns at the head of the queue, so their shares of the time add up.
        var saturation = 0.0;
        foreach (var outflow in line.Outflows)
        {
            var capacity = Math.Max(LeastCapacity, CapacityInCycle(network, line, outflow, greens));
            saturation += line.Demand * outflow.Share * greens.Cycle / capacity;
        }

        return saturation;
    }

    private static double CapacityInCycle(FlowNetwork network, StopLine line, Outflow outflow, CompactGreens greens)
    {
        var green = EffectiveSeconds(line, outflow.Signals, greens);
        var (opposedSeconds, opposingFlow) = (0.0, 0.0);
        foreach (var foe in outflow.Foes)
        {
            var foeLine = network.StopLines[foe.StopLine];
            var movement = foeLine.Outflows.First(each => each.Index == foe.Movement);
            int[] signals = foeLine.Controller == line.Controller ? movement.Signals : [];
            var foeGreen = EffectiveSeconds(foeLine, signals, greens);
            var shared = Math.Min(Math.Min(green, foeGreen), SharedSeconds(outflow.Signals, signals, greens));
            if (shared > 0)
            {
                opposingFlow += foe.Weight * foeLine.Demand * movement.Share * greens.Cycle / foeGreen;
                opposedSeconds = Math.Max(opposedSeconds, shared);
            }
        }

        var inGaps = opposedSeconds > 0 ? opposedSeconds * GapFlow(opposingFlow) + outflow.WaitingPlaces : 0;
        var opposed = Math.Min(inGaps, line.LaneSaturation * opposedSeconds);
        return line.Lanes * (line.LaneSaturation * (green - opposedSeconds) + opposed);
    }

    private static double GapFlow(double opposing) =>
        OpposedTurn.InGaps(opposing, OpposedTurn.CriticalGap, OpposedTurn.FollowUp);

    private static double EffectiveSeconds(StopLine line, int[] signals, CompactGreens greens)
    {
        var seconds = signals.Length == 0 ? greens.Cycle : 0;
        foreach (var window in WindowsOf(signals, greens))
        {
            var lost = window.Fills(greens.Cycle) ? 0 : line.StartLoss - line.EndGain;
            seconds += Math.Max(0, window.Length - lost);
        }

        return Math.Min(seconds, greens.Cycle);
    }

    private static double SharedSeconds(int[] own, int[] others, CompactGreens greens)
    {
        if (own.Length == 0 || others.Length == 0)
        {
            return greens.Cycle;
        }

        var seconds = 0.0;
        foreach (var window in WindowsOf(own, greens))
        {
            foreach (var other in WindowsOf(others, greens))
            {
                var lead = CycleClock.Wrap(other.Start - window.Start, greens.Cycle);
                seconds += Math.Clamp(window.Length - lead, 0, other.Length)
                    + Math.Clamp(lead + other.Length - greens.Cycle, 0, window.Length);
            }
        }

        return seconds;
    }

    private static ReadOnlySpan<Interval> WindowsOf(int[] signals, CompactGreens greens) => signals is [var only]
        ? greens[only]
        : Interval.Combine([.. signals.SelectMany(group => greens[group].ToArray())], [], greens.Cycle).ToArray();
}
