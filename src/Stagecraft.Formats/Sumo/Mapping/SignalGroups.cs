using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>A signal group with the link sets that obey it.</summary>
internal sealed record GroupedLinks(SignalGroup Group, IReadOnlyList<LinkSet> LinkSets)
{
    /// <summary>The places of its signals in the controller's states, lowest first.</summary>
    public int[] Indices { get; } = [.. LinkSets.SelectMany(set => set.Indices).Distinct().Order()];
}

/// <summary>Finds the signal groups of a programme, which itself knows only single signals.</summary>
internal static class SignalGroups
{
    /// <summary>Metres a second.</summary>
    public const double WalkingSpeed = 1.2;

    /// <summary>Seconds.</summary>
    public const double UsualMinGreen = 5, UsualYellow = 3;

    public static List<GroupedLinks> Of(IReadOnlyList<LinkSet> signalled, Programme programme)
    {
        var groups = Tie(signalled.GroupBy(set => (set.Lanes.StopLine, set.Aspects!.Colours)));
        if (groups.Count > Limits.GroupsInController)
        {
            groups = Tie(signalled.GroupBy(set => set.Aspects!.Colours));
        }

        var yellows = signalled.SelectMany(set => set.Aspects!.YellowsBeforeRed()).Where(seconds => seconds > 0);
        var usualYellow = yellows.DefaultIfEmpty(UsualYellow).Min();
        var described = groups.Select(sets => new GroupedLinks(Describe(sets, usualYellow, programme), sets));
        return [.. described.OrderBy(group => group.Indices[0])];
    }

    /// <summary>Whole seconds to walk over a crossing.</summary>
    public static double WalkTime(LinkSet crossing) => Math.Ceiling(crossing.Exit.Length / WalkingSpeed - 1e-9);

    /// <summary>Joins the groups that share a signal.</summary>
    private static List<List<LinkSet>> Tie(IEnumerable<IEnumerable<LinkSet>> untied)
    {
        var groups = new List<List<LinkSet>>();
        foreach (var sets in untied)
        {
            var indices = sets.SelectMany(set => set.Indices).ToHashSet();
            var tied = groups.FindAll(group => group.Exists(set => indices.Overlaps(set.Indices)));
            groups.RemoveAll(tied.Contains);
            groups.Add([.. tied.SelectMany(group => group), .. sets]);
        }

        return groups;
    }

    private static SignalGroup Describe(List<LinkSet> sets, double usualYellow, Programme programme)
    {
        var aspects = sets[0].Aspects!;
        var onFoot = sets.TrueForAll(set => set.Turn == Turn.Crossing);
        var greens = aspects.Greens.FindAll(green => !green.IsEndless);
        var isStatic = programme.Type == Programme.Static;
        var asked = isStatic ? 0 : greens.Select(aspects.MinDurationOf).DefaultIfEmpty().Min();
        var walk = sets.Where(set => set.Turn == Turn.Crossing).Select(WalkTime).DefaultIfEmpty().Max();
        var wanted = Math.Max(UsualMinGreen, Math.Max(asked, walk));
        var minGreen = greens.Select(green => green.Length).Append(wanted).Min();

        // A red that comes with no yellow at all is a breach, and sets no measure for a new plan.
        var yellows = aspects.YellowsBeforeRed().Where(seconds => onFoot || seconds > 0);
        return new SignalGroup(NameOf(sets.SelectMany(set => set.Indices).ToHashSet()))
        {
            MinGreen = minGreen,
            ControllerMinGreen = asked > 0 && asked != minGreen ? asked : null,
            Yellow = yellows.DefaultIfEmpty(onFoot ? 0 : usualYellow).Min(),
            RedYellow = aspects.RedYellowsBeforeGreen().DefaultIfEmpty().Min(),
            Pedestrian = onFoot,
        };
    }

    /// <summary>Such as <c>0-2+7</c>, which a user can look up in SUMO's own tools.</summary>
    private static string NameOf(HashSet<int> indices)
    {
        var firsts = indices.Where(index => !indices.Contains(index - 1)).Order();
        var lasts = indices.Where(index => !indices.Contains(index + 1)).Order();
        return string.Join('+', firsts.Zip(lasts, (first, last) => first == last ? $"{first}" : $"{first}-{last}"));
    }
}
