using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>
/// The search counts cycles and offsets in whole seconds. Where one may not vary, this gives it back its fraction.
/// </summary>
internal static class FractionalSeconds
{
    /// <param name="timing">A plan of the search, in the network's order.</param>
    /// <param name="space">Says what may vary.</param>
    public static Timing Restore(Timing timing, SearchSpace space) =>
        new([.. timing.Controllers.Zip(space.Choices, Restore)]);

    private static ControllerTiming Restore(ControllerTiming timing, ControllerChoices choices)
    {
        if (choices.Existing is not { } existing || !choices.IsRetimed)
        {
            return timing;
        }

        if (!choices.May(Vary.Cycle) && existing.Cycle - timing.Cycle > CycleClock.Tolerance)
        {
            timing = WithCycleOf(existing, timing, choices.Rules);
        }

        return choices.May(Vary.Offsets)
            ? timing
            : timing with { Offset = CycleClock.Wrap(choices.ExactOffsetToday, timing.Cycle) };
    }

    /// <summary>The longest stage takes the fraction, unless that would lengthen a yellow trap.</summary>
    private static ControllerTiming WithCycleOf(ControllerTiming existing, ControllerTiming timing, SignalRules rules)
    {
        var excused = YellowTraps.ExcusedBy(existing, rules);
        return timing.Stages.Index().OrderByDescending(stage => stage.Item.Length)
            .Select(stage => Lengthened(stage.Index))
            .FirstOrDefault(longer => YellowTraps.In(longer, rules).AreNoWorseThan(excused), existing);

        ControllerTiming Lengthened(int place)
        {
            Stage[] stages = [.. timing.Stages];
            var length = CycleClock.Tidy(stages[place].Length + existing.Cycle - timing.Cycle);
            stages[place] = stages[place] with { Length = length };
            return new ControllerPlan(timing.Controller, timing.Offset, [.. stages]).ToTiming(rules);
        }
    }
}
