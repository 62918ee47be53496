namespace Stagecraft.Flow;

/// <summary>A lane group's cyclic flow profile: its mean cycle in equal steps, from 0 on the common clock.</summary>
public sealed class LaneProfile
{
    private readonly CycleSteps steps;

    internal LaneProfile(CycleSteps steps, double[] arrivals, double[] departures, double[] queue, double[] green) =>
        (this.steps, Arrivals, Departures, Queue, Green) = (steps, arrivals, departures, queue, green);

    /// <summary>Metres of lane that each PCU of a queue takes.</summary>
    public static double QueueSpacing => FlowConstants.QueueSpacing;

    /// <summary>PCU a second that reach the stop line, or would but for the queue, in each step.</summary>
    public IReadOnlyList<double> Arrivals { get; }

    /// <summary>PCU a second that cross it.</summary>
    public IReadOnlyList<double> Departures { get; }

    /// <summary>PCU that have come within the cycle, and wait at the end of each step.</summary>
    public IReadOnlyList<double> Queue { get; }

    /// <summary>The share of each step in which any of its movements may go.</summary>
    public IReadOnlyList<double> Green { get; }

    /// <summary>PCU left over from earlier cycles, in the worst part of the period.</summary>
    public double Backlog { get; internal set; }

    /// <summary>The step that holds a time on the common clock, in seconds.</summary>
    public int StepOf(double time) => steps.StepAt(Math.Floor(time / steps.Length) * steps.Length);

    /// <summary>The step whose start is nearest to such a time.</summary>
    public int StepNearest(double time) => steps.StepAt(time);
}
