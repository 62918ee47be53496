namespace Stagecraft.Plans;

/// <summary>A detector in each lane of a lane group, which extends an <see cref="ActuatedInterval"/>.</summary>
/// <param name="LaneGroup">The lane group's id.</param>
/// <param name="Distance">Metres from the stop line back to its near end; from 0 to 10,000.</param>
/// <param name="Length">Metres along the lane, up to 10,000; 0 for a loop that vehicles pass over.</param>
public sealed record StageDetector(string LaneGroup, double Distance, double Length);
