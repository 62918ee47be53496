using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Graph;

/// <summary>A type of vehicle with the routes that it may take.</summary>
/// <param name="Driver">The vehicle.</param>
/// <param name="Routes">One or more. It takes the one that seems fastest as it sets off.</param>
/// <param name="Speed">Metres a second at which it starts, at the most.</param>
internal sealed record MesoTrip(Driver Driver, MesoRoute[] Routes, double Speed);

/// <summary>One way through the streets.</summary>
/// <param name="Start">Its wait to enter the network.</param>
internal sealed record MesoRoute(LaneOption Start)
{
    /// <summary>Its planned stops, in order.</summary>
    public PlannedHalt[] Halts { get; init; } = [];

    /// <summary>The numbers of the streets along it. Only a choice between routes needs them.</summary>
    public int[] Streets { get; init; } = [];

    /// <summary>Seconds that it takes on empty streets. Only a choice between routes needs them.</summary>
    public double Seconds { get; init; }
}
