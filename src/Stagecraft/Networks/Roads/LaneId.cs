namespace Stagecraft.Roads;

/// <summary>Names one lane of a road.</summary>
/// <param name="Road">The road's id.</param>
/// <param name="Index">From 0 at the kerb.</param>
public readonly record struct LaneId(string Road, int Index);
