namespace Stagecraft.Plans.Stages;

/// <summary>How one sequence of stages differs from another. The search's rules ask this too.</summary>
internal static class StageChanges
{
    /// <param name="old">Today's stages; null if the controller has no timing.</param>
    /// <param name="now">The new ones.</param>
    /// <param name="rules">The controller's rules.</param>
    public static IEnumerable<PlanChange> Between(List<GroupSet>? old, List<GroupSet> now, SignalRules rules)
    {
        var turns = Arrows(now, rules).Except(Arrows(old ?? [], rules));
        return old is null ? turns : OfStages(old, now, rules).Concat(turns);
    }

    private static IEnumerable<PlanChange> OfStages(List<GroupSet> old, List<GroupSet> now, SignalRules rules)
    {
        var id = rules.Controller.Id;
        foreach (var stage in old.Except(now))
        {
            yield return new(id, ChangeKind.DroppedStage, $"The stage {Name(stage)} no longer runs.");
        }

        foreach (var stage in now.Except(old))
        {
            yield return new(id, ChangeKind.NewStage, $"The stage {Name(stage)} is new.");
        }

        if (!SameRing(WithoutRepeats(old.FindAll(now.Contains)), WithoutRepeats(now.FindAll(old.Contains))))
        {
            yield return new(id, ChangeKind.Order, $"The order of stages goes from {Names(old)} to {Names(now)}.");
        }

        string Name(GroupSet stage) => $"{{{string.Join(", ", rules.IdsOf(stage))}}}";
        string Names(List<GroupSet> stages) => string.Join(' ', stages.Select(Name));
    }

    /// <summary>Each turn that is protected next to a stage of the oncoming flow, as if that were new.</summary>
    private static IEnumerable<PlanChange> Arrows(List<GroupSet> stages, SignalRules rules)
    {
        (int Step, ChangeKind Kind, string Word)[] sides =
            [(1, ChangeKind.LeadingTurn, "before"), (-1, ChangeKind.LaggingTurn, "after")];
        var ring = stages.FindAll(stage => !stage.IsEmpty);
        return
            from turn in rules.YieldingMovements
            from stage in ring.Index()
            where turn.IsProtectedIn(stage.Item)
            from side in sides
            where ring[CycleClock.Wrap(stage.Index + side.Step, ring.Count)].Overlaps(turn.Oncoming)
            select new PlanChange(
                rules.Controller.Id,
                side.Kind,
                $"Movement '{turn.Movement.Id}' is protected just {side.Word} the oncoming green.")
            {
                Movement = turn.Movement.Id,
            };
    }

    /// <summary>Without each stage that only carries on the one before it.</summary>
    private static List<GroupSet> WithoutRepeats(List<GroupSet> ring) =>
        [.. ring.Where((stage, place) => stage != ring[CycleClock.Wrap(place - 1, ring.Count)])];

    private static bool SameRing(List<GroupSet> one, List<GroupSet> other) =>
        Enumerable.Range(0, one.Count + 1).Any(start => one[start..].Concat(one[..start]).SequenceEqual(other));
}
