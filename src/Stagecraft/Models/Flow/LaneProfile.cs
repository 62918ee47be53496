namespace Stagecraft.Flow;

/// <summary>A lane group's mean cycle, which starts at 0 on the common clock.</summary>
/// <param name="Steps">The cycle.</param>
/// <param name="Arrivals">PCU a second that reach the stop line, or would but for the queue, in each step.</param>
/// <param name="Departures">PCU a second that cross it.</param>
/// <param name="Queue">PCU that have come within the cycle, and wait at the end of each step.</param>
/// <param name="Green">The share of each step in which any of its movements may go.</param>
internal sealed record LaneProfile(
    CycleSteps Steps, double[] Arrivals, double[] Departures, double[] Queue, double[] Green)
{
    /// <summary>PCU left over from earlier cycles, in the worst part of the period.</summary>
    public double Backlog { get; set; }

    /// <summary>The step that holds a time on the common clock.</summary>
    public int StepOf(double time) => Steps.StepAt(Math.Floor(time / Steps.Length) * Steps.Length);
}
