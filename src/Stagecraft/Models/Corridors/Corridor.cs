using Stagecraft.Networks;

namespace Stagecraft.Corridors;

/// <summary>A street that runs straight through several signals. It does not depend on any timing.</summary>
/// <param name="Name">The name that most of its approaches have, if any has one.</param>
/// <param name="Outbound">Its busier direction.</param>
/// <param name="Inbound">The way back, as far as it passes the same controllers; null if there is none.</param>
public sealed record Corridor(string? Name, Course Outbound, Course? Inbound)
{
    /// <summary>Outbound, and then any inbound.</summary>
    public ValueList<Course> Courses => Inbound is null ? [Outbound] : [Outbound, Inbound];

    /// <summary>The corridors of a sound network, those with the most through traffic between signals first.</summary>
    public static ValueList<Corridor> In(Network network) =>
        [.. TwoWayStreets.Among(new ThroughRoutes(new NetworkIndex(network)).All())];

    /// <summary>The part that lies along a part of its outbound course.</summary>
    public Corridor Along(Course part) =>
        new(Name, part, Inbound is null ? null : TwoWayStreets.Beside(Inbound, part));
}
