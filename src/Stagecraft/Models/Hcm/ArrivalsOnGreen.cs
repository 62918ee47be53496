using Stagecraft.Actuated;
using Stagecraft.Flow;
using Stagecraft.Flow.Reference;
using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>Carries the departures of each stop line to the next, to find how many arrive there in green.</summary>
internal sealed class ArrivalsOnGreen
{
    /// <summary>For each stop line, its arrivals through the cycle, relative to their mean.</summary>
    private readonly FlowProfile[] arrivals;

    /// <summary>Likewise its departures.</summary>
    private readonly FlowProfile[] departures;

    public ArrivalsOnGreen(FlowNetwork network, CompactGreens[] shown)
    {
        arrivals = Array.ConvertAll(network.StopLines, line => FlowProfile.Flat(StepsOf(line), 1));
        departures = [.. arrivals];

        CycleSteps StepsOf(StopLine line) =>
            line.Clock == StopLine.NoController ? CycleSteps.Arbitrary : MeanGreens.StepsOf(shown[line.Clock]);
    }

    /// <summary>Brings a stop line's arrivals up to date. Without a queue, they leave as they come.</summary>
    public void Arrive(StopLine line)
    {
        var steps = arrivals[line.Index].Steps;
        var rates = FlowProfile.Flat(steps, line.Entering).Rates;
        foreach (var inflow in line.Inflows)
        {
            departures[inflow.StopLine].AddTo(rates, steps, inflow.Flow, inflow.Lag);
        }

        var dispersed = PlatoonDispersion.Apply(rates, PlatoonDispersion.Factor(line.Spread / steps.Length));
        departures[line.Index] = arrivals[line.Index] = Relative(steps, dispersed);
    }

    /// <summary>Lets its traffic leave as the queues of its lanes do.</summary>
    public void Depart(StopLine line, IEnumerable<(LaneUtilisation Lanes, QueuePolygon Queue)> queues)
    {
        var steps = arrivals[line.Index].Steps;
        var leaving = steps.MeansOf(
            from each in queues
            from side in each.Queue.Sides
            where side.Departures > 0
            select (new Interval(side.Start, side.Length), each.Lanes.Count * side.Departures));
        departures[line.Index] = Relative(steps, leaving);
    }

    /// <summary>The share of a stop line's traffic that arrives in these parts of its cycle.</summary>
    public double ShareIn(StopLine line, List<Interval> greens)
    {
        var (steps, rates) = arrivals[line.Index];
        var arriving = greens.SelectMany(green => steps.Within(green)).Sum(part => rates[part.Step] * part.Seconds);
        return Math.Clamp(arriving / steps.Cycle, 0, 1);
    }

    private static FlowProfile Relative(CycleSteps steps, double[] rates) => rates.Average() is > 0 and var mean
        ? new FlowProfile(steps, Array.ConvertAll(rates, rate => rate / mean))
        : FlowProfile.Flat(steps, 1);
}
