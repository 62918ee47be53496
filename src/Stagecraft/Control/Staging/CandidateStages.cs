using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>A controller's maximal sets of compatible groups.</summary>
internal static class CandidateStages
{
    private const int MostCountedOneByOne = 20_000;

    /// <summary>
    /// All of them, one at a time: the compulsory ones, then enough to serve every other group, then the rest. So a
    /// caller that stops early can still form a sequence.
    /// </summary>
    public static IEnumerable<GroupSet> Of(SignalRules rules)
    {
        var first = Compulsory(rules).ToList();
        while (rules.AllGroups - GroupSet.Union(first) is { IsEmpty: false } unserved)
        {
            var core = MaximalCliques.Of(rules, GroupSet.Empty, unserved).First();
            first.Add(MaximalCliques.Of(rules, core, rules.AllGroups).First());
        }

        var all = MaximalCliques.Of(rules, GroupSet.Empty, rules.AllGroups);
        return first.Concat(all.Where(stage => !first.Contains(stage)));
    }

    /// <summary>Those that hold a group which no other holds.</summary>
    /// <remarks>A group lies in just one maximal clique if all that can run with it can also run together.</remarks>
    public static IEnumerable<GroupSet> Compulsory(SignalRules rules) => rules.AllGroups.Members
        .Select(group => rules.AllGroups - rules.Conflicting(group))
        .Where(rules.Compatible)
        .Distinct();

    /// <summary>A stage takes one maximal clique from each cluster of conflicts, so their counts multiply.</summary>
    public static Tally Count(SignalRules rules) => Tally.Product(
    [
        .. from cluster in Clusters(rules)
           let found = MaximalCliques.Of(rules, GroupSet.Empty, cluster).Take(MostCountedOneByOne + 1).Count()
           select new Tally(found, Exact: found <= MostCountedOneByOne),
    ]);

    /// <summary>The smallest sets of groups that have no conflict with any group outside.</summary>
    private static IEnumerable<GroupSet> Clusters(SignalRules rules)
    {
        for (var rest = rules.AllGroups; !rest.IsEmpty;)
        {
            var cluster = GroupSet.Empty;
            for (var reached = GroupSet.Of(rest.Members.First()); !reached.IsEmpty;)
            {
                cluster |= reached;
                reached = GroupSet.Union(reached.Members.Select(rules.Conflicting)) - cluster;
            }

            yield return cluster;
            rest -= cluster;
        }
    }
}
