namespace Stagecraft.Networks;

/// <summary>Traffic from a lane group to one exit.</summary>
/// <param name="Id">Unique among the network's movements.</param>
public sealed record Movement(string Id)
{
    /// <summary>Which way it goes.</summary>
    public Turn Turn { get; init; }

    /// <summary>Demand in PCU an hour; 0 or more.</summary>
    public double Flow { get; init; }

    /// <summary>
    /// People for each PCU of its flow, drivers included; above 0. A search weights its delay by this, so a movement
    /// that carries buses counts for more.
    /// </summary>
    public double Occupancy { get; init; } = 1;

    /// <summary>The id of the approach that it leads into, or null if it leads into none.</summary>
    public string? Exit { get; init; }

    /// <summary>
    /// Signal groups of its junction's controller. It may go while any of them has green; with none, at any time.
    /// </summary>
    public ValueList<string> Signals { get; init; } = [];

    /// <summary>
    /// Ids of the movements in whose gaps it goes. Two movements that give way to each other take turns.
    /// </summary>
    public ValueList<string> GivesWayTo { get; init; } = [];

    /// <summary>
    /// If it may turn on red after a stop, the ids of the movements that it then gives way to. If null, it may not.
    /// </summary>
    public ValueList<string>? GivesWayOnRed { get; init; }

    /// <summary>
    /// PCU in each lane that can wait for a gap beyond the stop line, clear of the traffic behind; 0 or more. They
    /// leave at the latest when the green ends. It matters only for a movement that gives way.
    /// </summary>
    public double WaitingPlaces { get; init; } = 1;

    /// <summary>The shortest gap that its drivers accept when they give way, in seconds; from 1 to 20.</summary>
    public double CriticalGap { get; init; } = 4.5;

    /// <summary>
    /// Seconds between drivers who take the same gap, where it has no signal or turns on red; from 0.5 to 20. If null,
    /// a usual time for its turn and its critical gap.
    /// </summary>
    public double? FollowUpTime { get; init; }

    /// <summary>
    /// Where it has no signal, the flows in which its drivers look for gaps. If empty, those that it gives way to.
    /// </summary>
    public ValueList<ConflictingFlow> ConflictingFlows { get; init; } = [];

    /// <summary>Whether drivers need not stop if the way is clear, where it has no signal or turns on red.</summary>
    public bool YieldSign { get; init; }

    /// <summary>
    /// PCU an hour in each lane that leave in a permitted green, from 10 to 20,000. It allows for everyone that the
    /// movement gives way to, so no gaps are worked out. If null, it goes in gaps at its lane group's saturation flow.
    /// </summary>
    public double? PermittedSaturationFlow { get; init; }

    /// <summary>
    /// Those of its signals in whose green <see cref="PermittedSaturationFlow"/> does not apply, so that it leaves at
    /// its lane group's saturation flow.
    /// </summary>
    public ValueList<string> ProtectedSignals { get; init; } = [];

    /// <summary>
    /// Seconds that those who wait in the junction need to get out of it; from 0 to 60. If its green ends while it
    /// still gives way, a plan lets this long pass before a conflicting green, however short the intergreen.
    /// </summary>
    public double ClearTime { get; init; }
}
