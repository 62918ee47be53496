namespace Stagecraft.Roads;

/// <summary>One direction of a street between two nodes, or a way across a node.</summary>
/// <param name="Id">Unique among the roads.</param>
/// <param name="Lanes">One or more, from the kerb outwards.</param>
public sealed record Road(string Id, ValueList<RoadLane> Lanes)
{
    /// <summary>What it is for. Routes are sought only along streets.</summary>
    public RoadKind Kind { get; init; }

    /// <summary>Metres along its kerb lane.</summary>
    internal double Length => Lanes[0].Length;
}
