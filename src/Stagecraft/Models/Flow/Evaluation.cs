namespace Stagecraft.Flow;

/// <summary>What the flow model expects of a timing.</summary>
/// <param name="DemandPerHour">Motor vehicles an hour, each counted once, where it enters the network.</param>
/// <param name="Measures">The whole network's figures.</param>
/// <param name="LaneGroups">Each lane group's, in the network's order.</param>
public sealed record Evaluation(double DemandPerHour, Measures Measures, ValueList<LaneGroupMeasures> LaneGroups)
{
    /// <summary>The model that gave these figures.</summary>
    public ModelKind Model { get; init; }

    /// <summary>The figures of each signal group on which people cross, in the network's order.</summary>
    public ValueList<CrossingMeasures> Crossings { get; init; } = [];
}
