using Stagecraft.Plans.Choices;
using Stagecraft.Staging;

namespace Stagecraft.Plans.Stages;

/// <summary>The stages from which the search builds a controller's sequences.</summary>
internal static class StageOptions
{
    /// <summary>
    /// The maximal cliques, or a sample of them; and the stages that protect one or two turns, by holding at red
    /// what those give way to.
    /// </summary>
    public static GroupSet[] For(SignalRules rules, SequenceLimits limits)
    {
        var sample = MaximalCliques.Of(rules, GroupSet.Empty, rules.AllGroups).Take(limits.Cliques);
        var cliques = Cover(rules, limits).Union(sample).ToList();
        var one = cliques.SelectMany(stage => Protecting(rules, stage, GroupSet.Empty))
            .Distinct().Take(limits.StageOptions).ToList();
        var two = one.SelectMany(found => Protecting(rules, found.Stage, found.Held));
        return [.. cliques.Union(one.Concat(two).Select(found => found.Stage)).Take(limits.StageOptions)];
    }

    /// <summary>A few stages that serve every group, each chosen to serve many that the others do not.</summary>
    public static GroupSet[] Cover(SignalRules rules, SequenceLimits limits)
    {
        var stages = new List<GroupSet>();
        for (var unserved = rules.AllGroups; !unserved.IsEmpty; unserved -= stages[^1])
        {
            var hardest = unserved.Members.MaxBy(group => (rules.Conflicting(group) & unserved).Count);
            var core = MaximalCliques.Of(rules, GroupSet.Of(hardest), unserved)
                .Take(limits.Cliques).MaxBy(clique => clique.Count);
            stages.Add(MaximalCliques.Of(rules, core, rules.AllGroups).First());
        }

        return [.. stages];
    }

    private static IEnumerable<(GroupSet Stage, GroupSet Held)> Protecting(
        SignalRules rules, GroupSet stage, GroupSet held) =>
        from turn in rules.YieldingMovements.DistinctBy(turn => (turn.Signals, turn.Foes))
        where stage.Overlaps(turn.Foes) && (stage - turn.Foes).Overlaps(turn.Signals)
        let foes = held | turn.Foes
        select (MaximalCliques.Of(rules, stage - foes, rules.AllGroups - foes).First(), foes);
}
