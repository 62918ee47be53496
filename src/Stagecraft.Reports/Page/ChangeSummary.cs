using Stagecraft.Plans;

namespace Stagecraft.Reports.Page;

/// <summary>Says in a few plain sentences what a plan changes.</summary>
internal static class ChangeSummary
{
    private static readonly ChangeKind[] Restagings =
    [
        ChangeKind.NewStage, ChangeKind.DroppedStage, ChangeKind.Order, ChangeKind.LeadingTurn, ChangeKind.LaggingTurn,
    ];

    private static readonly (ChangeKind[] Kinds, string Words)[] Topics =
    [
        ([ChangeKind.Green], "Green time is shared out anew at {0}."),
        ([ChangeKind.Offset], "The cycle starts at another moment at {0}, which changes when platoons meet green."),
        (Restagings, "Traffic gets its green in other stages, or in another order, at {0}."),
        ([ChangeKind.DroppedProtection], "Turns that have an arrow of their own today wait for gaps instead, at {0}."),
        ([ChangeKind.SecondGreen], "Some traffic gets a second green in each cycle at {0}."),
    ];

    public static List<string> Of(Study study)
    {
        var all = study.Network.Controllers.Count;
        var changed = study.Changes.DistinctBy(change => change.Controller).Count();
        if (changed == 0)
        {
            return ["Every controller keeps its timing."];
        }

        var (today, planned) = (CyclesOf(study.Scenario.Existing), CyclesOf(study.After.Timing));
        return
        [
            all == 1 ? "The controller gets a new timing."
                : changed == all ? $"All {Wording.Number(all)} controllers get a new timing."
                : $"The timing changes at {Wording.Number(changed)} of the {Wording.Number(all)} controllers.",
            today is null ? $"The cycle is {planned}."
                : today == planned ? $"The cycle is {planned}, as it is today."
                : $"The cycle is {planned}, where today it is {today}.",
            .. from topic in Topics
               let count = study.Changes.Where(change => topic.Kinds.Contains(change.Kind))
                   .DistinctBy(change => change.Controller).Count()
               where count > 0 && !(all == 1 && topic.Kinds is [ChangeKind.Offset])
               select topic.Words.Replace("{0}", all == 1 ? "the junction" : Wording.Count(count, "controller")),
        ];
    }

    private static string? CyclesOf(Timing timing) =>
        timing.Controllers.CountBy(controller => controller.Cycle).OrderByDescending(each => each.Value).ToList() switch
        {
            [] => null,
            [var only] => $"{Wording.Seconds(only.Key)} s",
            [{ Value: 1 }, ..] and var all => $"{Wording.Seconds(all.Min(each => each.Key))} to "
                + $"{Wording.Seconds(all.Max(each => each.Key))} s",
            [var (cycle, count), ..] => $"{Wording.Seconds(cycle)} s at {Wording.Count(count, "controller")}",
        };
}
