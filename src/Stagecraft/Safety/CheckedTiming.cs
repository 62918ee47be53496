using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Safety;

/// <summary>One controller's timing, with what the rules hold it against.</summary>
/// <param name="controller">The controller.</param>
/// <param name="movements">The movements at its junctions.</param>
/// <param name="leftHand">Whether traffic keeps left.</param>
/// <param name="timing">The timing to check.</param>
/// <param name="existing">What the controller runs today, if that is known.</param>
internal sealed class CheckedTiming(
    Controller controller,
    IEnumerable<Movement> movements,
    bool leftHand,
    ControllerTiming timing,
    ControllerTiming? existing)
{
    public Controller Controller => controller;

    public ValueList<SignalGroup> Groups => controller.Groups;

    public IReadOnlyList<Movement> Movements { get; } = [.. movements];

    public ControllerTiming Timing => timing;

    public double Cycle => timing.Cycle;

    public ShownLights Shown { get; } = new(timing);

    public ShownLights? Today { get; } = existing is null ? null : new(existing);

    /// <summary>
    /// Whether the controller can run the timing as it is listed. If its jumps rule that out, the times between the
    /// windows mean nothing, and only its real courses count.
    /// </summary>
    public bool RunsAsListed => timing.Actuation.All(interval =>
        interval.Next.Count == 0 || interval.Next.Any(time => !(time - interval.End).Within(Cycle).Exceeds(0)));

    /// <summary>The movements that obey a signal, and give way to others.</summary>
    public IEnumerable<Movement> Yielding =>
        Movements.Where(movement => movement.Signals.Count > 0 && movement.GivesWayTo.Count > 0);

    /// <summary>Each turn that a yellow trap could catch, with the groups of each oncoming flow.</summary>
    public IEnumerable<(Movement Turn, ValueList<string> Oncoming)> OpposedTurns =>
        from turn in Yielding
        where turn.Turn == (leftHand ? Turn.Right : Turn.Left) || turn.Turn == Turn.UTurn
        from oncoming in SignalledFoesOf(turn).Where(foe => foe.Turn == Turn.Through)
            .Select(foe => foe.Signals).Distinct()
        select (turn, oncoming);

    public SignalGroup Group(string id) => Groups.First(group => group.Id == id);

    /// <summary>Those of the movements that one gives way to which this controller can stop.</summary>
    public List<Movement> SignalledFoesOf(Movement movement) =>
        [.. Movements.Where(foe => foe.Signals.Count > 0 && movement.GivesWayTo.Contains(foe.Id))];

    /// <summary>Seconds that a group needs to clear: its yellow, or for a crossing its longest intergreen.</summary>
    public double ClearanceOf(SignalGroup group) => controller.Conflicts
        .Where(conflict => group.Pedestrian && conflict.Ending == group.Id)
        .Select(conflict => conflict.Intergreen)
        .Append(group.Yellow).Max();
}
