using Stagecraft.Networks;

namespace Stagecraft.Vehicles.Graph;

/// <summary>A scenario's lanes, vehicles and signals in the form that a run reads. All threads share it.</summary>
/// <param name="Tracks">How many there are.</param>
/// <param name="Sources">The traffic. Its routes lead to the tracks.</param>
/// <param name="Begin">When the period starts, on the common clock.</param>
/// <param name="End">When it ends.</param>
/// <param name="StuckAfter">Seconds of standing after which the first of a queue is taken off the road.</param>
internal sealed record SimulationModel(
    int Tracks, IReadOnlyList<VehicleSource<RoutedTrip>> Sources, double Begin, double End, double StuckAfter)
{
    /// <summary>One for each signalled movement, in the order of the road network's list.</summary>
    public IReadOnlyList<MovementSignal> Signals { get; init; } = [];

    /// <summary>The tracks from whose ends each signalled movement leaves, by its id.</summary>
    public required ILookup<string, Track> StopLineLanes { get; init; }

    /// <summary>The network whose controllers run the signals.</summary>
    public NetworkIndex? Network { get; init; }

    /// <summary>Changes of programme, in order of time.</summary>
    public IReadOnlyList<SignalSwitch> Switches { get; init; } = [];
}
