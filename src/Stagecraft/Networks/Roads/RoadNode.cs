namespace Stagecraft.Roads;

/// <summary>A place where lanes are connected, such as a junction. Only connections of one node meet.</summary>
/// <param name="Connections">The ways across it.</param>
public sealed record RoadNode(ValueList<LaneConnection> Connections);
