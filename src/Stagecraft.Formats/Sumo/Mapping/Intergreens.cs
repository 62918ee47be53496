using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Reads intergreens off a programme, since a SUMO network states none.</summary>
internal sealed class Intergreens
{
    /// <summary>
    /// Seconds. A longer gap between two greens holds a stage, and says nothing about clearing the junction.
    /// </summary>
    private const double Longest = 10;

    private const double LongestAfterCrossing = 20;

    private readonly Dictionary<(LinkSet Ending, LinkSet Starting), double> gaps = [];
    private readonly Dictionary<int, double> longestAfter = [];

    public Intergreens(IEnumerable<(LinkSet One, LinkSet Other)> foes, double cycle)
    {
        foreach (var (ending, starting) in foes)
        {
            var gap = gaps[(ending, starting)] = ShortestGap(ending.Aspects!, starting.Aspects!, cycle);
            foreach (var index in ending.Indices.Where(_ => IsIntergreen(gap, ending)))
            {
                longestAfter[index] = Math.Max(gap, longestAfter.GetValueOrDefault(index));
            }
        }
    }

    /// <summary>
    /// The programme's own intergreen, with room for a yellow that it lacks. If it has none, the longest that follows
    /// the same signal.
    /// </summary>
    public double Between(LinkSet ending, LinkSet starting, double yellow)
    {
        var gap = gaps[(ending, starting)];
        if (IsIntergreen(gap, ending))
        {
            return ending.Aspects!.YellowsBeforeRed().Contains(0) ? Math.Max(gap, yellow) : gap;
        }

        var unshown = ending.Turn == Turn.Crossing ? Math.Min(gap, SignalGroups.WalkTime(ending)) : 0;
        return Math.Max(yellow, ending.Indices.Max(index => longestAfter.GetValueOrDefault(index, unshown)));
    }

    public static bool IsIntergreen(double gap, LinkSet ending) =>
        gap <= (ending.Turn == Turn.Crossing ? LongestAfterCrossing : Longest);

    /// <summary>The least time from a right of the one to a right of the other that is never shown with it.</summary>
    private static double ShortestGap(Aspects ending, Aspects starting, double cycle)
    {
        var gaps =
            from start in starting.SpellsWith(Right.Yield).Concat(starting.SpellsWith(Right.Priority))
            where !start.IsEndless
            let right = starting.RightIn(start.FirstPhase)
            where !ending.Shows(Right.Priority, starting, right)
            from end in ending.SpellsWith(ending.Shows(Right.Yield, starting, right) ? Right.Priority : Right.Yield)
            let gap = Math.Round(start.Start - end.Start - end.Length, 3)
            select gap - cycle * Math.Floor(gap / cycle);
        return Math.Round(gaps.DefaultIfEmpty(double.PositiveInfinity).Min(), 3);
    }
}
