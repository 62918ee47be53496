using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>
/// A SUMO network states no safety times, so they are read off its programmes. These are the flaws to warn of, since
/// the safety check takes most of them for the rule.
/// </summary>
internal static class ProgrammeFlaws
{
    public static IReadOnlyList<(string Warning, Func<MappedController, bool> IsAt)> All { get; } =
    [
        ("Signals go from green to red with no yellow, and a new plan gives them one", LacksYellow),
        (
            $"Yellows under {SignalGroups.UsualYellow} s or greens under {SignalGroups.UsualMinGreen} s are shown " +
                "today, and those of a new plan may be as short",
            IsBrief),
        ("Greens start before a conflicting signal has cleared, and may in a new plan, though no sooner", StartsEarly),
        ("Conflicting links have green together with neither giving way, and may in a new plan", HasUnprotected),
    ];

    private static bool LacksYellow(MappedController controller) => controller.Groups.Any(grouped =>
        !grouped.Group.Pedestrian && grouped.LinkSets[0].Aspects!.YellowsBeforeRed().Contains(0));

    private static bool IsBrief(MappedController controller) => controller.Controller.Groups.Any(group =>
        group.MinGreen < SignalGroups.UsualMinGreen || (!group.Pedestrian && group.Yellow < SignalGroups.UsualYellow));

    private static bool StartsEarly(MappedController controller) => controller.Controller.Conflicts.Any(conflict =>
        !conflict.Permitted
        && controller.Controller.Groups.Any(group => group.Id == conflict.Ending && IsTooShort(conflict, group)));

    private static bool IsTooShort(Conflict conflict, SignalGroup ending) =>
        conflict.Intergreen < ending.Yellow || conflict.Intergreen == 0;

    private static bool HasUnprotected(MappedController controller) =>
        controller.RightOfWay.SignalledFoes.Exists(pair =>
            pair.One.Lanes.StopLine != pair.Other.Lanes.StopLine
            && LinkPriorities.MeetUnprotected(pair.One, pair.Other)
            && LinkPriorities.MayShareGreen(pair.One, pair.Other));
}
