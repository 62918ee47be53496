namespace Stagecraft.Plans;

/// <summary>One state of a stage controller's lights, as a SUMO phase is. Unlisted groups are red.</summary>
/// <param name="Length">Seconds for which it runs, unless it has <see cref="Actuation"/>; above 0.</param>
public sealed record SignalStep(double Length)
{
    /// <summary>The ids of the groups that show green.</summary>
    public ValueList<string> Green { get; init; } = [];

    /// <summary>The ids of the groups that show yellow.</summary>
    public ValueList<string> Yellow { get; init; } = [];

    /// <summary>The ids of the groups that show red with yellow.</summary>
    public ValueList<string> RedYellow { get; init; } = [];

    /// <summary>The ids of the movements that have the right of way, and otherwise give way.</summary>
    public ValueList<string> Protected { get; init; } = [];

    /// <summary>What decides its length; null if that is fixed.</summary>
    public ActuatedInterval? Actuation { get; init; }

    /// <summary>The steps that may follow; one or more. The first is the usual one. With itself, it may rest.</summary>
    public ValueList<NextStep> Next { get; init; } = [];

    /// <summary>Whether it has a green and no yellow, so that it is no change between stages.</summary>
    internal bool IsStage => Green.Count > 0 && Yellow.Count == 0;
}
