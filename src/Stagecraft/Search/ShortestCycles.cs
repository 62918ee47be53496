using Stagecraft.Networks;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>Finds the cycle that a controller needs, and explains why none that is allowed will do.</summary>
internal static class ShortestCycles
{
    /// <summary>The shortest cycle in a range that holds a safe setting.</summary>
    /// <exception cref="NoFeasiblePlanException">None does.</exception>
    public static int Within(ControllerChoices choices, int shortest, int longest) =>
        choices.FirstSetting(shortest) is not null ? shortest
        : choices.ShortestCycle <= longest ? choices.ShortestCycle.Value
        : throw NoneFits(choices, longest);

    public static NoFeasiblePlanException NoneFits(ControllerChoices choices, int longest)
    {
        var id = choices.Rules.Controller.Id;
        var times = $"The minimum greens and intergreens of controller '{id}'";
        return new(choices.ShortestCycle switch
        {
            null => $"Controller '{id}' has no safe sequence of the stages allowed. "
                + "Let the stages and their order vary, forbid less, or lock it.",
            var need when need > Limits.PlannedCycle =>
                $"{times} fit in no cycle of up to {Limits.PlannedCycle} s. Check them, or lock it.",
            var need => $"{times} need a cycle of {need} s, and {longest} s is the longest allowed. "
                + "Allow a longer cycle, or lock it.",
        });
    }
}
