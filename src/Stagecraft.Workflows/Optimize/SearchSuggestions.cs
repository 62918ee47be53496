using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Says where a default option has held a search back.</summary>
internal static class SearchSuggestions
{
    /// <summary>Seconds. Two stages with their intergreens hardly fit in less.</summary>
    private const int BriefestCycle = 20;

    public static IEnumerable<string> After(Scenario scenario, SearchOptions options, Timing plan)
    {
        var common = plan.CommonCycle();
        if (options.Cycle is null && common is > BriefestCycle and < PlanChanges.ShortestUsualCycle
            && options.CyclesFor(scenario) is { } range && common == range.Shortest)
        {
            yield return "The cycle is the shortest in the default range. If you would accept a shorter one, "
                + $"--cycle {BriefestCycle}..{range.Longest} may find less delay.";
        }
    }
}
