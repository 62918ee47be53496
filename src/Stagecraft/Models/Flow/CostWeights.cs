namespace Stagecraft.Flow;

/// <summary>What stops and people on foot are worth beside the delay of people in vehicles.</summary>
/// <param name="StopPenalty">Seconds of delay that one stop is worth.</param>
/// <param name="PedestrianWeight">Seconds in a vehicle that one second at a crossing is worth.</param>
internal readonly record struct CostWeights(double StopPenalty, double PedestrianWeight = 1)
{
    /// <summary>The cost that a <see cref="Scorer"/> estimates, from the reported figures.</summary>
    public double CostOf(Evaluation evaluation) => evaluation.Measures.PersonDelay
        + StopPenalty * evaluation.LaneGroups.Sum(lanes => lanes.Stops * lanes.Occupancy) / 3600
        + PedestrianWeight * evaluation.Measures.PedestrianDelay;
}
