namespace Stagecraft.Networks;

/// <summary>The conflicts that a controller's rings and barriers rule out.</summary>
public static class RingConflicts
{
    /// <summary>Every pair of its groups that can never have green together, in both directions.</summary>
    /// <param name="groups">Phases, and overlaps whose parents are among them.</param>
    public static IEnumerable<Conflict> Among(IReadOnlyList<SignalGroup> groups)
    {
        var phases = groups.Select(group => groups
            .Where(other => other.Phase is not null && (other.Id == group.Id || group.Parents.Contains(other.Id)))
            .ToList()).ToList();
        return
            from ending in groups.Zip(phases)
            from starting in groups.Zip(phases)
            where ending.Second.Count > 0 && starting.Second.Count > 0
            where ending.Second.TrueForAll(one => starting.Second.TrueForAll(other => AreApart(one, other)))
            select new Conflict(ending.First.Id, starting.First.Id, ending.Second.Min(phase => phase.Clearance));
    }

    private static bool AreApart(SignalGroup one, SignalGroup other) =>
        one.Id != other.Id && !one.Phase!.RunsBeside(other.Phase!);
}
