namespace Stagecraft.Vehicles.Streets;

/// <summary>One way through the streets.</summary>
/// <param name="Lanes">The lanes that a vehicle may start in. It takes the one with the most room.</param>
/// <param name="Halts">Its planned stops, in order.</param>
internal sealed record Route(Leg[] Lanes, PlannedHalt[] Halts)
{
    /// <summary>The streets along it. Only a choice between routes needs them.</summary>
    public Track[] Streets { get; init; } = [];

    /// <summary>How long it takes while they are empty. Likewise.</summary>
    public double Seconds { get; init; }
}

/// <summary>A stop such as that of a bus, which holds up its lane and is no delay to the vehicle itself.</summary>
/// <param name="Metres">Along the route.</param>
/// <param name="Seconds">How long it lasts at least.</param>
/// <param name="Until">Seconds after the vehicle was due to set off, before which it does not go on.</param>
internal readonly record struct PlannedHalt(double Metres, double Seconds, double Until);
