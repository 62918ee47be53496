namespace Stagecraft.Flow;

/// <summary>How well a timing serves one lane group, by the flow model. Every figure is finite.</summary>
/// <param name="Id">The lane group's id.</param>
/// <param name="Controller">The id of its junction's controller, if that has one.</param>
/// <param name="Flow">PCU an hour that arrive. Behind an overloaded stop line, this is less than the demand.</param>
/// <param name="Capacity">PCU an hour that could leave.</param>
/// <param name="Saturation">Flow over capacity; above 1 is overload.</param>
/// <param name="TotalDelay">PCU-hours lost in an hour.</param>
/// <param name="MeanDelay">Seconds lost by each PCU.</param>
/// <param name="Stops">Stops an hour.</param>
/// <param name="MaxQueue">PCU in the longest queue of a mean cycle, with those left over from earlier cycles.</param>
public sealed record LaneGroupMeasures(
    string Id,
    string? Controller,
    double Flow,
    double Capacity,
    double Saturation,
    double TotalDelay,
    double MeanDelay,
    double Stops,
    double MaxQueue)
{
    /// <summary>People for each PCU.</summary>
    public double Occupancy { get; init; } = 1;

    /// <summary>The part of its saturation that an overloaded neighbour causes, by blocking the way to it.</summary>
    internal double FromNeighbour { get; init; }
}
