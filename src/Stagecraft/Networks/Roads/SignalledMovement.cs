namespace Stagecraft.Roads;

/// <summary>The connections that obey the signals of one movement of a network.</summary>
/// <param name="Movement">The movement's id. The network says which controller and signal groups it obeys.</param>
/// <param name="Connections">The ids of the connections.</param>
public sealed record SignalledMovement(string Movement, ValueList<string> Connections)
{
    /// <summary>Whether drivers give way at green even though the movement gives way to no other.</summary>
    public bool AlwaysGivesWay { get; init; }
}
