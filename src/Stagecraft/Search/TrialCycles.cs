namespace Stagecraft.Search;

/// <summary>The cycles that the default search tries.</summary>
internal static class TrialCycles
{
    /// <summary>The ratio of each rung to the one below.</summary>
    private const double Ratio = 1.12;

    /// <summary>Seconds. Cycles near this are tried first, in case time runs out.</summary>
    private const int Likely = 60;

    /// <summary>
    /// The commonest cycles of controllers that keep theirs, and rungs from the shortest to the longest.
    /// </summary>
    public static IEnumerable<int> Across(CycleRange cycles, SearchSpace space, int stride = 1)
    {
        var span = (double)cycles.Longest / cycles.Shortest;
        var steps = Math.Max(1, Math.Ceiling(Math.Log(span, Ratio) / stride));
        var rungs = Enumerable.Range(0, (int)steps + 1)
            .Select(rung => (int)Math.Round(cycles.Shortest * Math.Pow(span, rung / steps)));
        var kept =
            from choices in space.Choices
            where !choices.May(Vary.Cycle) && choices.Existing is not null
            group choices by (int)Math.Round(choices.Existing!.Cycle) into alike
            where cycles.Holds(alike.Key)
            orderby alike.Count() descending
            select alike.Key;
        return kept.Take(2).Union(rungs.OrderBy(cycle => Math.Abs(cycle - Likely)));
    }

    /// <summary>The even cycles about one rung below and above one.</summary>
    public static IEnumerable<int> Beside(int cycle, CycleRange cycles) =>
        new[] { cycle / Ratio, cycle * Ratio }.Select(near => 2 * (int)Math.Round(near / 2)).Where(cycles.Holds);

    /// <summary>Cycles on both sides of one, to a little past half way to the next rung.</summary>
    public static IEnumerable<int> Near(int cycle, CycleRange cycles)
    {
        var reach = (int)Math.Ceiling(cycle * (Ratio - 1) * 0.6);
        int[] steps = [1, (reach + 1) / 2, reach];
        return steps.SelectMany(step => new[] { cycle - step, cycle + step })
            .Distinct().Where(cycles.Holds);
    }
}
