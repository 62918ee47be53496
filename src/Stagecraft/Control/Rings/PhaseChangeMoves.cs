namespace Stagecraft.Plans.Rings;

/// <summary>Moves changes of phase, and pushes any other that is in the way.</summary>
internal static class PhaseChangeMoves
{
    /// <summary>Every such move that fits, by each step in seconds, later and earlier.</summary>
    public static IEnumerable<RingSetting> Around(RingSetting setting, int[] steps, bool wholeBarriers)
    {
        var sets = ChangesThatMove(setting.Layout, wholeBarriers).ToList();
        var moved =
            from step in steps
            from changes in sets
            from seconds in (int[])[step, -step]
            select Moved(setting, changes, seconds);
        return moved.OfType<RingSetting>();
    }

    /// <summary>
    /// Each change within a ring; each barrier, alone and with the changes that follow or precede it, so that either
    /// phase beside it can give or take the time; and perhaps all the changes within a barrier together.
    /// </summary>
    private static IEnumerable<int[]> ChangesThatMove(RingLayout layout, bool wholeBarriers)
    {
        var within = Array.ConvertAll(
            layout.Order, rings => rings.SelectMany(ring => ring.Skip(1)).Select(layout.StartOf).ToArray());
        for (var barrier = 0; barrier < within.Length; barrier++)
        {
            var (after, before) = (within[barrier], within[(barrier + within.Length - 1) % within.Length]);
            int[][] sets =
            [
                .. after.Select(change => new[] { change }), [barrier], [barrier, .. after],
                .. wholeBarriers ? (int[][])[after, [barrier, .. before], [barrier, .. before.Union(after)]] : [],
            ];
            foreach (var set in sets.Where(set => set.Length > 0).DistinctBy(set => ValueList.Create<int>(set)))
            {
                yield return set;
            }
        }
    }

    private static RingSetting? Moved(RingSetting setting, int[] moving, int seconds)
    {
        var changes = setting.Changes.ToArray();
        foreach (var change in moving)
        {
            changes[change] += Tenths.FromSeconds(seconds);
        }

        return setting.Choices.KeepingOffset(setting.Layout.Fit(changes, setting.Cycle, earlier: seconds < 0));
    }
}
