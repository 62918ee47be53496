using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>An edge for <c>netconvert</c>.</summary>
/// <param name="Id">As SUMO knows it.</param>
/// <param name="From">The id of its first node.</param>
/// <param name="To">The id of its last node.</param>
/// <param name="Lanes">How many it has.</param>
/// <param name="Length">Metres from the end of the edge before it, so with the way across a junction.</param>
/// <param name="Speed">Metres a second.</param>
/// <param name="Shape">Its line on the map.</param>
internal sealed record PlainEdge(
    string Id, string From, string To, int Lanes, double Length, double Speed, IReadOnlyList<Point> Shape)
{
    public string? Name { get; init; }

    /// <summary>Where it starts a street, the lanes that lead to that street's busiest turn.</summary>
    public (int First, int Last) MainLanes { get; init; } = (0, Lanes - 1);

    /// <summary>Whether it has priority, wherever the network does not say who gives way.</summary>
    public bool IsMajor { get; init; }
}
