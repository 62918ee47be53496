namespace Stagecraft.Search.Pipeline;

/// <summary>The cycles that the default search tries.</summary>
internal static class TrialCycles
{
    /// <summary>
    /// The commonest cycles of controllers that keep theirs, and cycles in even ratios across the range.
    /// </summary>
    public static IEnumerable<int> Across(CycleRange cycles, SearchSpace space, int stride = 1)
    {
        var span = (double)cycles.Longest / cycles.Shortest;
        var steps = Math.Max(1, Math.Ceiling(Math.Log(span, space.Parameters.CycleRatio) / stride));
        var spaced = Enumerable.Range(0, (int)steps + 1)
            .Select(step => (int)Math.Round(cycles.Shortest * Math.Pow(span, step / steps)));
        var kept =
            from choices in space.Choices
            where !choices.May(Vary.Cycle) && choices.Existing is not null
            group choices by (int)Math.Round(choices.Existing!.Cycle) into alike
            where cycles.Holds(alike.Key)
            orderby alike.Count() descending
            select alike.Key;
        return kept.Take(2).Union(spaced.OrderBy(cycle => Math.Abs(cycle - space.Parameters.LikelyCycle)));
    }

    /// <summary>The even cycles about one trial cycle below and above one.</summary>
    public static IEnumerable<int> Beside(int cycle, CycleRange cycles, SearchSpace space) =>
        new[] { cycle / space.Parameters.CycleRatio, cycle * space.Parameters.CycleRatio }
            .Select(near => 2 * (int)Math.Round(near / 2)).Where(cycles.Holds);

    /// <summary>Cycles on both sides of one, to a little past half way to the next trial cycle.</summary>
    public static IEnumerable<int> Near(int cycle, CycleRange cycles, SearchSpace space)
    {
        var reach = (int)Math.Ceiling(cycle * (space.Parameters.CycleRatio - 1) * space.Parameters.NearbyCycleShare);
        int[] steps = [1, (reach + 1) / 2, reach];
        return steps.SelectMany(step => new[] { cycle - step, cycle + step })
            .Distinct().Where(cycles.Holds);
    }
}
