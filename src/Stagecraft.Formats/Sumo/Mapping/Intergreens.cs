using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Reads intergreens off a programme, since a SUMO network states none.</summary>
internal sealed class Intergreens
{
    /// <summary>
    /// Seconds. A longer gap between two greens says nothing about clearing the junction, if a stage runs in it.
    /// </summary>
    private const double Longest = 10;

    private const double LongestAfterCrossing = 20;

    private readonly Dictionary<(LinkSet Ending, LinkSet Starting), (double Seconds, bool Clears)> gaps = [];
    private readonly Dictionary<int, double> longestAfter = [];

    public Intergreens(IEnumerable<(LinkSet One, LinkSet Other)> foes, Programme programme)
    {
        var cycle = programme.Cycle;

        // A signal that no link obeys may stand for a tram that the network leaves out, so its stage counts too.
        var greens = Enumerable.Range(0, programme.Width).SelectMany(index => programme.AspectsOf(index).Greens)
            .Where(green => !green.IsEndless).Distinct().ToList();
        foreach (var (ending, starting) in foes)
        {
            var (gap, start) = ShortestGap(ending.Aspects!, starting.Aspects!, cycle);
            var clears = IsIntergreen(gap, ending) || (double.IsFinite(gap) && !greens.Exists(RunsInGap));
            gaps[(ending, starting)] = (gap, clears);
            foreach (var index in ending.Indices.Where(_ => clears))
            {
                longestAfter[index] = Math.Max(gap, longestAfter.GetValueOrDefault(index));
            }

            // It starts in the gap, or goes on into it for as long as a stage.
            bool RunsInGap(PhaseSpan green)
            {
                var delay = Within(green.Start - start, cycle);
                return delay < gap || delay + green.Length - cycle >= SignalGroups.UsualMinGreen;
            }
        }
    }

    /// <summary>
    /// The programme's own intergreen, with room for a yellow that it lacks. If it has none, the longest that follows
    /// the same signal.
    /// </summary>
    public double Between(LinkSet ending, LinkSet starting, double yellow)
    {
        var (gap, clears) = gaps[(ending, starting)];
        if (clears)
        {
            return ending.Aspects!.YellowsBeforeRed().Contains(0) ? Math.Max(gap, yellow) : gap;
        }

        var unshown = ending.Turn == Turn.Crossing ? Math.Min(gap, SignalGroups.WalkTime(ending)) : 0;
        return Math.Max(yellow, ending.Indices.Max(index => longestAfter.GetValueOrDefault(index, unshown)));
    }

    public static bool IsIntergreen(double gap, LinkSet ending) =>
        gap <= (ending.Turn == Turn.Crossing ? LongestAfterCrossing : Longest);

    /// <summary>The least time from a right of the one to a right of the other that is never shown with it.</summary>
    private static (double Seconds, double Start) ShortestGap(
        SignalAspects ending, SignalAspects starting, double cycle)
    {
        var gaps =
            from start in starting.SpellsWith(Right.Yield).Concat(starting.SpellsWith(Right.Priority))
            where !start.IsEndless
            let right = starting.RightIn(start.FirstPhase)
            where !ending.Shows(Right.Priority, starting, right)
            from end in ending.SpellsWith(ending.Shows(Right.Yield, starting, right) ? Right.Priority : Right.Yield)
            select (Within(start.Start - end.Start - end.Length, cycle), end.Start + end.Length);
        return gaps.DefaultIfEmpty((double.PositiveInfinity, 0)).Min();
    }

    private static double Within(double time, double cycle) =>
        Math.Round(time - cycle * Math.Floor(Math.Round(time, 3) / cycle), 3);
}
