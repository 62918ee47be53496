namespace Stagecraft.Vehicles;

/// <summary>The simulations.</summary>
public enum SimulationKind
{
    /// <summary>Drives each vehicle along its lane, second by second.</summary>
    Vehicles,

    /// <summary>Moves each vehicle from queue to queue, event by event.</summary>
    Meso,
}
