using Stagecraft.Networks;
using Stagecraft.Plans.Rings;
using Stagecraft.Plans.Rings.Running;

namespace Stagecraft.Plans;

/// <summary>All by which an actuated ring-barrier controller runs one phase, for a simulator to run it too.</summary>
/// <param name="Planned">Its green in the timing: its maximum, whose end under coordination is its force-off.</param>
/// <param name="Actuation">Its own, with a recall to maximum if it is a main phase that uses no detectors.</param>
/// <param name="MinGreen">Seconds of green that it gets however little traffic there is; above 0.</param>
/// <param name="IsCoordinated">Whether it runs in every cycle, and holds its green up to its planned end.</param>
/// <param name="Detectors">What calls and extends it.</param>
public sealed record PhaseSettings(
    PhaseGreen Planned, Actuation Actuation, double MinGreen, bool IsCoordinated, PhaseDetectors Detectors)
{
    /// <summary>
    /// One for each phase, in the controller's order. There are none if it runs every green in full, or if the timing
    /// does not give each phase exactly one green.
    /// </summary>
    public static ValueList<PhaseSettings> AllOf(ControllerTiming timing, SignalRules rules)
    {
        var rings = new RingStructure(rules);
        if (!RingActuation.AppliesTo(rules.Controller) || rings.GreensIn(timing) is not { } greens)
        {
            return [];
        }

        var control = new RingActuation(rings, greens);
        return
        [
            .. from place in rings.Phases
               select new PhaseSettings(
                   new PhaseGreen(place, rules.Groups[place], greens[place]),
                   control.Of(place),
                   control.MinGreen(place),
                   control.IsCoordinated(place),
                   PhaseDetectors.Of(new PlannedPhase(place, rings, greens).Driven, rules)),
        ];
    }
}
