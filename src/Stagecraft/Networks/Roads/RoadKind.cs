namespace Stagecraft.Roads;

/// <summary>What a road is for.</summary>
public enum RoadKind
{
    /// <summary>It leads from one node to the next.</summary>
    Street,

    /// <summary>Vehicles take it across a node.</summary>
    InsideNode,

    /// <summary>People take it across or around a node.</summary>
    Footway,
}
