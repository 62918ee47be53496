using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>A node for <c>netconvert</c>.</summary>
/// <param name="Id">As SUMO knows it.</param>
/// <param name="Position">Where it is drawn.</param>
/// <param name="Type">SUMO's name for its rule of the road.</param>
internal sealed record PlainNode(string Id, Point Position, string Type = "priority")
{
    /// <summary>The junction that it stands for; null along a street.</summary>
    public Junction? Junction { get; init; }
}
