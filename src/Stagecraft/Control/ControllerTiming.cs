using Stagecraft.Plans.Stages;

namespace Stagecraft.Plans;

/// <summary>What one controller shows through its cycle.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Cycle">Seconds; above 0.</param>
/// <param name="Offset">
/// The time on the common clock at which the cycle starts, in seconds. A larger one delays it.
/// </param>
/// <param name="Groups">The greens of each signal group. A group that is not here stays red.</param>
public sealed record ControllerTiming(string Controller, double Cycle, double Offset, ValueList<GroupTiming> Groups)
{
    /// <summary>When movements that otherwise give way have the right of way.</summary>
    public ValueList<Protection> Protections { get; init; } = [];

    /// <summary>The greens' stages, the first at the cycle's start; empty if they fit no plan.</summary>
    public ValueList<Stage> Stages { get; init; } = [];

    /// <summary>
    /// The parts of a stage controller's cycle that the traffic lengthens, shortens or skips; empty if it runs fixed
    /// time. They belong to these greens, so a timing with other greens needs its own. They run whatever the
    /// controller's <see cref="Networks.Controller.Control"/> is today.
    /// </summary>
    public ValueList<ActuatedInterval> Actuation { get; init; } = [];

    /// <summary>The green windows of a signal group; none if it stays red.</summary>
    public ValueList<GreenWindow> GreensOf(string group) =>
        Groups.FirstOrDefault(timing => timing.Group == group)?.Greens ?? [];

    /// <summary>This timing with each turn protected whenever the flows it gives way to are safely at red.</summary>
    public ControllerTiming WithProtections(SignalRules rules) => TurnProtection.AddTo(this, rules);

    /// <summary>
    /// Its stages in order, each with its start in seconds after the cycle's. If it states none, they are made out
    /// from its greens.
    /// </summary>
    public ValueList<(Stage Stage, double Start)> FindStages(SignalRules rules) =>
        [.. ExistingStages.Timed(this, rules)];

    /// <summary>
    /// Every state that a stage controller's lights can take: those of the cycle in order, and then those that run only
    /// when a stage is skipped. The timing must pass <see cref="TimingCheck"/>.
    /// </summary>
    public ValueList<SignalStep> FindSteps(SignalRules rules) => SignalSteps.Of(this, rules);

    /// <summary>How often a group's green starts in a cycle; once if it never ends.</summary>
    internal int GreenCount(string group) => Interval.GreensOf(this, [group]).Count;

    /// <summary>Whether a group's greens and their yellows fill the cycle.</summary>
    internal bool IsNeverRed(string group) =>
        GreensOf(group).Sum(green => green.Length + green.Yellow) >= Cycle - CycleClock.Tolerance;
}
