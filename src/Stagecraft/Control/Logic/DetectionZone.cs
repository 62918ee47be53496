namespace Stagecraft.Plans.Logic;

/// <summary>A stretch of every lane from which some movements leave. It detects any vehicle in those lanes.</summary>
/// <param name="Movements">Their ids.</param>
/// <param name="Distance">Metres from the stop line back to its near end; 0 or more.</param>
/// <param name="Length">Metres along the lane; 0 for a loop that vehicles pass over.</param>
public sealed record DetectionZone(ValueList<string> Movements, double Distance, double Length);
