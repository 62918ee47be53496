using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <summary>A phase's green must hold its walk and its pedestrian clearance.</summary>
/// <remarks>A crossing with a group of its own has these as its minimum green and its intergreens.</remarks>
internal static class WalkRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        foreach (var group in subject.Groups)
        {
            if (group.Phase is not { } phase || !ShortestGreen(subject.Shown).FallsShortOf(phase.Walk + phase.DontWalk))
            {
                continue;
            }

            var green = ShortestGreen(subject.Shown);
            var today = subject.Today is { } lights ? ShortestGreen(lights) : double.PositiveInfinity;
            yield return new(
                $"The green of phase '{group.Id}' lasts {green:0.###} s, which cannot hold {phase.Walk:0.###} s of " +
                    $"walk and {phase.DontWalk:0.###} s of pedestrian clearance.",
                IsExcused: !green.FallsShortOf(today)
                    && CanStillCross(green + group.Yellow, phase, subject.Controller));

            double ShortestGreen(ShownLights shown) =>
                shown.GreenOf(group.Id).Spans.Min(span => (double?)span.Length) ?? double.PositiveInfinity;
        }
    }

    /// <summary>
    /// An actuated controller holds the phase for as long as someone who has called the walk needs. A pretimed one
    /// cannot, so there the clearance must at least be over before the next phase starts.
    /// </summary>
    private static bool CanStillCross(double greenAndYellow, RingPhase phase, Controller controller) =>
        controller.Control != ControlType.Pretimed
        || !(greenAndYellow + phase.AllRed).FallsShortOf(phase.Walk + phase.DontWalk);
}
