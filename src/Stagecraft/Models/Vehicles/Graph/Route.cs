namespace Stagecraft.Vehicles.Graph;

/// <summary>One way through the streets.</summary>
/// <param name="Lanes">The lanes that a vehicle may start in. It takes the one with the most room.</param>
/// <param name="Halts">Its planned stops, in order.</param>
internal sealed record Route(RouteLeg[] Lanes, PlannedHalt[] Halts)
{
    /// <summary>The streets along it. Only a choice between routes needs them.</summary>
    public Track[] Streets { get; init; } = [];

    /// <summary>Seconds that it takes on empty streets. Only a choice between routes needs them.</summary>
    public double Seconds { get; init; }
}

/// <summary>A stop such as that of a bus, which holds up its lane and is no delay to the vehicle itself.</summary>
/// <param name="Metres">Along the route.</param>
/// <param name="Seconds">How long it lasts at least.</param>
/// <param name="Until">Seconds after the vehicle was due to set off, before which it does not go on.</param>
internal readonly record struct PlannedHalt(double Metres, double Seconds, double Until);
