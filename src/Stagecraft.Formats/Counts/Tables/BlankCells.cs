namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Tells zeros from gaps. Some counters leave a zero blank, and some write zeros while down.</summary>
internal static class BlankCells
{
    /// <summary>Where random arrivals average this many, none come in fewer than one interval in a million.</summary>
    private const double Busy = 14;

    /// <summary>Leaves each turn with an entry for just the intervals that were counted.</summary>
    /// <param name="moments">The intervals, in order.</param>
    /// <param name="turns">Their vehicles, with NaN for a marked gap and no entry for a blank.</param>
    /// <param name="writesZeros">Whether the sheet writes its zeros.</param>
    public static void Settle(int[] moments, Dictionary<CountedTurn, Dictionary<int, double>> turns, bool writesZeros)
    {
        var totals = Array.ConvertAll(
            moments, moment => turns.Values.Select(counts => counts.GetValueOrDefault(moment)).Where(n => n > 0).Sum());
        var down = Unlikely(totals).Select(i => moments[i]).ToHashSet();
        var written = moments.Where(moment => turns.Values.Any(counts => counts.ContainsKey(moment))).ToList();
        foreach (var (turn, counts) in turns.ToList())
        {
            if (!writesZeros && counts.Values.Any(double.IsFinite))
            {
                var gaps = Unlikely([.. written.Select(moment => counts.GetValueOrDefault(moment))]).ToHashSet();
                foreach (var (_, moment) in written.Index().Where(each => !gaps.Contains(each.Index)))
                {
                    counts.TryAdd(moment, 0);
                }
            }

            turns[turn] = counts.Where(count => count.Value >= 0 && !down.Contains(count.Key)).ToDictionary();
            if (turns[turn].Count == 0)
            {
                turns.Remove(turn);
            }
        }
    }

    /// <summary>The places of the zeros whose nearest counts on both sides are busy.</summary>
    private static IEnumerable<int> Unlikely(double[] counts)
    {
        var before = -1;
        for (var after = 0; after <= counts.Length; after++)
        {
            if (after < counts.Length && counts[after] is not > 0)
            {
                continue;
            }

            var (left, right) = (before >= 0, after < counts.Length);
            if ((left || right) && (!left || counts[before] >= Busy) && (!right || counts[after] >= Busy))
            {
                for (var place = before + 1; place < after; place++)
                {
                    yield return place;
                }
            }

            before = after;
        }
    }
}
