namespace Stagecraft.Vehicles.Streets;

/// <summary>A network lane by lane, and its traffic vehicle by vehicle. All threads share it.</summary>
/// <param name="Tracks">How many there are.</param>
/// <param name="Heads">The signals.</param>
/// <param name="Sources">The traffic.</param>
/// <param name="Begin">When the period starts, on the common clock.</param>
/// <param name="End">When it ends.</param>
internal sealed record StreetModel(
    int Tracks, IReadOnlyList<MovementSignal> Heads, IReadOnlyList<VehicleSource> Sources, double Begin, double End)
{
    /// <summary>Changes of programme within the period, in order of time.</summary>
    public IReadOnlyList<ProgrammeSwitch> Switches { get; init; } = [];

    /// <summary>Seconds of standing after which the first of a queue counts as stuck, and is taken away.</summary>
    public double StuckAfter { get; init; } = 300;
}
