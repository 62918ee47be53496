namespace Stagecraft.Plans.Rings;

/// <summary>How the order of a ring-barrier controller's phases changes. The search's rules ask this too.</summary>
internal static class RingChanges
{
    public static IEnumerable<PlanChange> Between(ControllerTiming? before, ControllerTiming after, RingStructure rings)
    {
        if (before is null || rings.GreensIn(before) is not { } old || rings.GreensIn(after) is not { } now)
        {
            return [];
        }

        var reordered =
            from ring in rings.OrderOf(old).SelectMany(barrier => barrier)
                .Zip(rings.OrderOf(now).SelectMany(barrier => barrier))
            where !ring.First.SequenceEqual(ring.Second)
            select OfOrder(ring.Second, rings.Rules);
        var joined =
            from turns in TurnsApart(old, before.Cycle, rings)
            where now[turns.One].Overlaps(now[turns.Other], after.Cycle)
            select new PlanChange(
                after.Controller,
                ChangeKind.NewStage,
                $"The turns of phases {Name(turns.One, rings.Rules)} and {Name(turns.Other, rings.Rules)} run " +
                "together, and do not today. They must have room to pass each other.");
        return reordered.Concat(joined);
    }

    /// <summary>The change that it would be to run a ring's phases in this new order.</summary>
    public static PlanChange OfOrder(int[] ring, SignalRules rules)
    {
        var id = rules.Controller.Id;
        var names = Array.ConvertAll(ring, phase => Name(phase, rules));
        return ring switch
        {
            [var turn, _] when rules.TurnGroups.Contains(turn) =>
                new(id, ChangeKind.LeadingTurn, $"The turn of phase {names[0]} now leads phase {names[1]}."),
            [_, var turn] when rules.TurnGroups.Contains(turn) =>
                new(id, ChangeKind.LaggingTurn, $"The turn of phase {names[1]} now lags phase {names[0]}."),
            _ => new(id, ChangeKind.Order, $"Phases now run in the order {string.Join(", ", names)}."),
        };
    }

    /// <summary>The pairs of turn phases that the rings would let run together, but that these greens do not.</summary>
    public static IEnumerable<(int One, int Other)> TurnsApart(Interval[] greens, double cycle, RingStructure rings)
    {
        var turns = rings.Phases.Where(rings.Rules.TurnGroups.Contains).ToList();
        return
            from one in turns
            from other in turns
            where one < other && rings.PhaseOf(one).RunsBeside(rings.PhaseOf(other))
            where !greens[one].Overlaps(greens[other], cycle)
            select (one, other);
    }

    private static string Name(int phase, SignalRules rules) => $"'{rules.Groups[phase].Id}'";
}
