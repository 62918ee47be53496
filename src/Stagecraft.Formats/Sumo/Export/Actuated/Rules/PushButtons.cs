using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rules;

/// <summary>A controller's push buttons. Nobody walks, so the programme presses them at random.</summary>
/// <remarks>A programme cannot draw SUMO's random numbers, so it makes its own, as Park and Miller do.</remarks>
internal sealed class PushButtons
{
    private const double Multiplier = 16807, Modulus = int.MaxValue;

    private readonly Dictionary<string, Term> lastPresses = [];

    /// <summary>Adds the rules that press them.</summary>
    public PushButtons(Controller controller, SwitchingRules rules, ProgrammeClock clock)
    {
        var seed = controller.Id.Aggregate(Multiplier, (mixed, letter) => (mixed * Multiplier + letter) % Modulus);
        var random = rules.Variable("random", Math.Max(1, seed));
        foreach (var (place, group) in controller.Groups.Index().Where(each => IsPressed(each.Item)))
        {
            Term chanceOfNoneInASecond = Math.Exp(-group.PedestrianCalls / 3600);
            lastPresses[group.Id] = rules.Variable($"lastPress{place + 1}", -Term.Never);
            rules.Set(random, random * Multiplier % Modulus);
            var isPressed = random > chanceOfNoneInASecond.ToThePowerOf(clock.Wait) * Modulus;
            rules.Set(lastPresses[group.Id], clock.Now, when: isPressed);
        }
    }

    /// <summary>When a group's button was last pressed; null if it never is.</summary>
    public Term? LastPress(SignalGroup group) => lastPresses.GetValueOrDefault(group.Id);

    private static bool IsPressed(SignalGroup group) =>
        group.PedestrianCalls > 0 && (group.Pedestrian || group.Phase?.Walk > 0);
}
