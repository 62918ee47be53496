using Stagecraft.Flow;
using Stagecraft.Flow.Reference;
using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>
/// The HCM takes every bay to be long enough. Where one is not, this cuts the HCM's capacities by the flow model's
/// formulas.
/// </summary>
internal sealed class ShortLaneFactors(FlowNetwork network, SignalControl signals)
{
    /// <summary>For each stop line, its volume to capacity while no neighbour is overloaded.</summary>
    private readonly double[] saturations = new double[network.StopLines.Length];

    /// <summary>The share of a stop line's capacity that is left, as far as its neighbours have been rated.</summary>
    /// <param name="line">The stop line.</param>
    /// <param name="sets">Its lanes.</param>
    /// <param name="laneCapacity">PCU a second that one of them passes with some shares of the movements.</param>
    /// <param name="discharge">How they can empty; null at a junction without signals.</param>
    public double Of(
        StopLine line, List<LaneUtilisation> sets, Func<double[], double> laneCapacity, LaneDischarge? discharge)
    {
        var forks = network.Forks[line.Index];
        if (forks.Length == 0)
        {
            return 1;
        }

        var kept = discharge is null ? 1 : KeptOfGreen(line, sets, discharge);
        signals.SlowDown(line, kept);
        var own = saturations[line.Index] = sets.Where(lanes => lanes.Flow > 0)
            .Max(lanes => lanes.LaneFlow / Math.Max(kept * laneCapacity(lanes.Shares), LaneDelay.LeastCapacity));
        return kept * own / LaneFork.SaturationBeside(forks, own, kept, other => saturations[other], network.Period);
    }

    private double KeptOfGreen(StopLine line, List<LaneUtilisation> sets, LaneDischarge discharge)
    {
        var steps = signals.StepsOf(line);
        var capacities = steps.MeansOf(
            from lanes in sets
            from slot in discharge.Slots(lanes.Shares)
            select (new Interval(slot.Start, slot.Length), lanes.Count * slot.Rate));
        return ShortLaneLoss.At(line, network.Forks[line.Index], steps, capacities, GreenAt).Kept;

        (StopLine, double[]) GreenAt(int stopLine)
        {
            var other = network.StopLines[stopLine];
            var green = steps.MeansOf(signals.GreensOf(other.Busiest).Select(interval => (interval, 1.0)));
            return (other, Array.ConvertAll(green, share => double.Lerp(other.Busiest.AtRed, 1, share)));
        }
    }
}
