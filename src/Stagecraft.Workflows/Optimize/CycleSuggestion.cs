using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Says that the range of cycles may have held a search back.</summary>
/// <param name="Finding">A sentence that says at which limit the plan's cycle lies.</param>
/// <param name="Wider">A range that reaches beyond that limit; null if no search may go further.</param>
public sealed record CycleSuggestion(string Finding, CycleRange? Wider)
{
    /// <summary>Seconds. Two stages with their intergreens hardly fit in less.</summary>
    private const int BriefestCycle = 20;

    /// <summary>Seconds below the limit that count as at it, since whole-second splits favour some cycles.</summary>
    private const int NearLimit = 2;

    /// <summary>Seconds by which to raise the upper limit.</summary>
    private const int Widening = 60;

    /// <summary>The finding, with the option that widens the range.</summary>
    internal string ForCommand =>
        Wider is var (shortest, longest) ? $"{Finding} To try that, give --cycle {shortest}..{longest}." : Finding;

    /// <summary>Null if the plan's cycles lie within the range, or if there was no choice of cycle.</summary>
    internal static CycleSuggestion? After(Scenario scenario, SearchOptions options, Timing plan) =>
        options.Vary.HasFlag(Vary.Cycle) && options.CyclesFor(scenario) is { } range && range.Shortest < range.Longest
            ? AtUpperLimit(scenario, options, plan, range) ?? AtLowerLimit(options, plan, range)
            : null;

    private static CycleSuggestion? AtUpperLimit(
        Scenario scenario, SearchOptions options, Timing plan, CycleRange range)
    {
        // One controller's long cycle today widens the default range, but perhaps not for the others.
        var usual = options.CyclesFor(scenario with { Existing = Timing.None })!.Value.Longest;
        var kept = scenario.Existing.Controllers.Select(timing => timing with { Offset = 0 }).ToHashSet();
        var chosen = plan.Controllers.Where(timing => !kept.Contains(timing with { Offset = 0 }))
            .Select(timing => timing.Cycle).ToList();
        var nearest = Math.Max(range.Longest - NearLimit, (range.Shortest + range.Longest + 1) / 2);
        var atLimit = chosen.FindAll(cycle => cycle >= nearest || (cycle == usual && options.Method == Method.Auto));
        if (atLimit.Count == 0)
        {
            return null;
        }

        var where = atLimit.Count == chosen.Count ? "" : $" at {Wording.Count(atLimit.Count, "controller")}";
        var finding = $"The best cycle found{where}, {Wording.Seconds(atLimit.Max())} s, lies at the upper limit of "
            + "the range. A longer one may give less delay, but makes people on foot wait longer.";
        var wider = range with { Longest = Math.Min(range.Longest + Widening, Limits.PlannedCycle) };
        return new(finding, wider == range ? null : wider);
    }

    /// <summary>Only the default's limit is questioned, because a user's is there for a reason.</summary>
    private static CycleSuggestion? AtLowerLimit(SearchOptions options, Timing plan, CycleRange range)
    {
        const string Finding = "The cycle is the shortest in the default range. A shorter one may give less delay.";
        var common = plan.CommonCycle();
        var isAtLimit = options.Cycle is null && common == range.Shortest;
        return isAtLimit && common is > BriefestCycle and < PlanChanges.ShortestUsualCycle
            ? new(Finding, range with { Shortest = BriefestCycle })
            : null;
    }
}
