namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>A place along an edge.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Metres">From its start.</param>
internal readonly record struct EdgePosition(Edge Edge, double Metres)
{
    /// <summary>At a position as SUMO takes it: a negative one counts back from the edge's end.</summary>
    public static EdgePosition On(Edge edge, double position) =>
        new(edge, Math.Clamp(position < 0 ? edge.Length + position : position, 0, edge.Length));
}
