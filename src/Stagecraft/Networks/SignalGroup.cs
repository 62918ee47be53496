namespace Stagecraft.Networks;

/// <summary>Signal heads that always show the same colour.</summary>
/// <param name="Id">Unique in its controller.</param>
public sealed record SignalGroup(string Id)
{
    /// <summary>The shortest green that it may show, in seconds; above 0. For a crossing, the walk time.</summary>
    public double MinGreen { get; init; } = 5;

    /// <summary>
    /// Seconds of minimum green that are keyed into the controller, if that is not <see cref="MinGreen"/>; 0 or more.
    /// Timing sheets show it, and plans keep to <see cref="MinGreen"/>, which may also cover a walk or a minimum split.
    /// </summary>
    public double? ControllerMinGreen { get; init; }

    /// <summary>Seconds of yellow after each green; 0 or more.</summary>
    public double Yellow { get; init; } = 3;

    /// <summary>Seconds of red with yellow before each green; 0 or more.</summary>
    public double RedYellow { get; init; }

    /// <summary>Whether it is for people on foot. Their clearance time is the intergreen after it.</summary>
    public bool Pedestrian { get; init; }

    /// <summary>People an hour who cross on its green, in both directions together; 0 or more.</summary>
    public double PedestrianFlow { get; init; }

    /// <summary>
    /// How often in an hour someone asks for its walk, or that of its <see cref="Phase"/>; 0 or more.
    /// </summary>
    public double PedestrianCalls { get; init; }

    /// <summary>What lets its green end early or be skipped, if it is a phase. If null, it runs in full.</summary>
    public Actuation? Actuation { get; init; }

    /// <summary>Its place in the rings, if it is a phase of a ring-barrier controller.</summary>
    public RingPhase? Phase { get; init; }

    /// <summary>
    /// If it is an overlap of such a controller, the ids of its phases. It has green while any of them has, and while
    /// one of them hands over to another.
    /// </summary>
    public ValueList<string> Parents { get; init; } = [];

    /// <summary>Seconds of a phase's split that follow its green.</summary>
    internal double Clearance => Math.Round(Yellow + (Phase?.AllRed ?? 0), 6);
}
