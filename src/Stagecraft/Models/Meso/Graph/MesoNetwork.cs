using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Graph;

/// <summary>A scenario's lanes, traffic and signals in the form that a run reads. All threads share it.</summary>
/// <param name="Lanes">In the order of their numbers.</param>
/// <param name="Sources">The traffic.</param>
internal sealed record MesoNetwork(IReadOnlyList<Lane> Lanes, IReadOnlyList<VehicleSource<MesoTrip>> Sources)
{
    /// <summary>When the first vehicles may set off, on the common clock.</summary>
    public double Start { get; init; }

    /// <summary>When the period starts. Vehicles that set off earlier only fill the streets.</summary>
    public double Begin { get; init; }

    /// <summary>When it ends. Nobody sets off later.</summary>
    public double End { get; init; }

    /// <summary>Seconds after which a vehicle that finds no room ahead moves on all the same.</summary>
    public double StuckAfter { get; init; }

    /// <summary>Those that have traffic, with a signal for each of its movements.</summary>
    public IReadOnlyList<ControllerSignals> Controllers { get; init; } = [];

    /// <summary>Trips for each vehicle that sets off. One trip may leave a network of flows and enter again.</summary>
    public double TripsPerVehicle { get; init; } = 1;

    /// <summary>The movements whose losses are added up, each with a factor on its vehicles' weights.</summary>
    public IReadOnlyList<(string Id, double Weight)> Movements { get; init; } = [];

    /// <summary>For each signalled movement's id, the lanes that end at its stop line.</summary>
    public required ILookup<string, Lane> StopLanes { get; init; }

    /// <summary>The lanes of each street whose delay bears on a choice of route.</summary>
    public IReadOnlyList<Lane[]> Streets { get; init; } = [];
}
