namespace Stagecraft.Roads;

/// <summary>The rank of a connection that has no signal.</summary>
public enum RightOfWay
{
    /// <summary>It has priority.</summary>
    Major,

    /// <summary>It gives way.</summary>
    Minor,

    /// <summary>It gives way, at a junction where every arm gives way to another.</summary>
    Equal,

    /// <summary>It gives way after a full stop.</summary>
    Stop,
}
