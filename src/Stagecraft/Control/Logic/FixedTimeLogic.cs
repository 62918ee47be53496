namespace Stagecraft.Plans.Logic;

/// <summary>Runs every green of a timing in full, on the common clock.</summary>
internal sealed class FixedTimeLogic : ControllerLogic
{
    private readonly SignalInterval[] intervals;
    private readonly double cycle;
    private double cycleStart;
    private int current;

    /// <param name="timing">What it runs.</param>
    /// <param name="rules">Its controller's.</param>
    /// <param name="time">When it starts, part of the way through a cycle.</param>
    public FixedTimeLogic(ControllerTiming timing, SignalRules rules, double time)
    {
        (intervals, cycle) = (SignalInterval.AllOf(timing, rules), timing.Cycle);
        var intoCycle = CycleClock.Wrap(time - timing.Offset, cycle);
        cycleStart = CycleClock.Tidy(time - intoCycle);
        current = Array.FindLastIndex(intervals, interval => interval.Start <= intoCycle);
    }

    public override double NextDecision =>
        CycleClock.Tidy(cycleStart + intervals[current].Start + intervals[current].Length);

    public override bool Decide()
    {
        if (++current == intervals.Length)
        {
            (current, cycleStart) = (0, cycleStart + cycle);
        }

        return true;
    }

    public override SignalState StateOf(int group) => intervals[current].Groups[group];

    public override bool IsProtected(int yielding) => intervals[current].Protected[yielding];
}
