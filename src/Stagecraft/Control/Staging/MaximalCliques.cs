using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>Finds the sets of compatible groups to which none can be added (Bron–Kerbosch, with pivoting).</summary>
internal static class MaximalCliques
{
    /// <summary>
    /// The maximal compatible sets within <paramref name="allowed"/> that hold <paramref name="required"/>; none if the
    /// required groups conflict or are not all allowed. There can be billions, so they come one at a time.
    /// </summary>
    public static IEnumerable<GroupSet> Of(SignalRules rules, GroupSet required, GroupSet allowed)
    {
        if (!allowed.Contains(required) || !rules.Compatible(required))
        {
            return [];
        }

        var candidates = allowed - required - GroupSet.Union(required.Members.Select(rules.Conflicting));
        return Extend(rules, required, candidates, tried: GroupSet.Empty);
    }

    private static IEnumerable<GroupSet> Extend(SignalRules rules, GroupSet clique, GroupSet candidates, GroupSet tried)
    {
        if ((candidates | tried).IsEmpty)
        {
            yield return clique;
            yield break;
        }

        // A maximal clique holds the pivot or a group that conflicts with it, so only those need trying.
        var pivot = (candidates | tried).Members.MinBy(group => (candidates & RuledOutBy(rules, group)).Count);
        foreach (var group in (candidates & RuledOutBy(rules, pivot)).Members)
        {
            var ruledOut = RuledOutBy(rules, group);
            foreach (var found in Extend(rules, clique | GroupSet.Of(group), candidates - ruledOut, tried - ruledOut))
            {
                yield return found;
            }

            candidates -= GroupSet.Of(group);
            tried |= GroupSet.Of(group);
        }
    }

    private static GroupSet RuledOutBy(SignalRules rules, int group) => rules.Conflicting(group) | GroupSet.Of(group);
}
