using Stagecraft.Networks;

namespace Stagecraft.Plans.Rings;

/// <summary>What a ring-barrier controller's type of control makes of each phase's actuation.</summary>
internal sealed class RingActuation
{
    private static readonly Actuation InFull = new() { Recall = Recall.Maximum };

    private readonly RingStructure rings;

    /// <summary>The reference phases, or else the longest of each ring in the first barrier.</summary>
    private readonly GroupSet mainPhases;

    /// <param name="rings">The controller.</param>
    /// <param name="greens">Its phases' greens.</param>
    public RingActuation(RingStructure rings, Interval[] greens)
    {
        this.rings = rings;
        mainPhases = rings.Rules.Controller.Reference is { } reference
            ? rings.Rules.SetOf(reference.Phases)
            : GroupSet.Of(rings.Barriers[0].Select(ring => ring.MaxBy(phase => greens[phase].Length)));
    }

    /// <summary>Whether the controller keeps to its cycle and offset.</summary>
    public bool KeepsCycle => Control == ControlType.ActuatedCoordinated;

    private ControlType Control => rings.Rules.Controller.Control;

    /// <summary>Whether detectors can change any of a controller's greens.</summary>
    public static bool AppliesTo(Controller controller) => ControllerKind.HasActuatedPhases(controller);

    public bool IsMain(int phase) => mainPhases.Contains(phase);

    /// <summary>Seconds of green that a phase gets however little traffic there is. A crossing gets its walk.</summary>
    public static double MinGreenOf(SignalGroup phase) =>
        phase is { Pedestrian: false, ControllerMinGreen: > 0 and var keyed } ? keyed : phase.MinGreen;

    public double MinGreen(int phase) => MinGreenOf(rings.Rules.Groups[phase]);

    /// <summary>Whether a phase runs in every cycle, and holds its green up to its planned end.</summary>
    public bool IsCoordinated(int phase) => KeepsCycle && mainPhases.Contains(phase);

    /// <summary>A phase's settings. Coordinated phases, and a semi-actuated main street, use no detectors.</summary>
    public Actuation Of(int phase)
    {
        var own = rings.Rules.Groups[phase].Actuation ?? InFull;
        var isMain = mainPhases.Contains(phase) && Control != ControlType.ActuatedUncoordinated;
        return isMain ? own with { Recall = Recall.Maximum, FixedForceOff = true } : own;
    }

    /// <summary>Whether a phase shows its walk in every cycle.</summary>
    public bool RecallsWalk(int phase) =>
        rings.Rules.Groups[phase].Actuation?.Recall is Recall.Pedestrian or Recall.RestInWalk;
}
