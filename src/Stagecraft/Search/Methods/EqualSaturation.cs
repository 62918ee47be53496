using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Methods;

/// <summary>Webster's greens: those that load the busiest stop line of each stage equally.</summary>
/// <remarks>
/// Where greens overlap, a stage has no busiest stop line of its own. So the highest saturation is made as low as it
/// can be, then the next highest, and so on. Without overlaps that gives Webster's shares, to the second.
/// </remarks>
internal static class EqualSaturation
{
    private static readonly Comparer<double[]> HighestFirst =
        Comparer<double[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));

    /// <summary>The same sequence, cycle and offset, with the stages' lengths balanced.</summary>
    public static RetimedSetting Of(RetimedSetting setting, SearchSpace space, int controller)
    {
        var lines = SaturationFormula.LinesOf(space.Network, controller);
        var (best, least) = (setting, Saturations(setting.Greens));
        foreach (var step in space.Parameters.BalancingSteps)
        {
            for (RetimedSetting? before = null; before != best;)
            {
                before = best;
                foreach (var moved in before.OtherSplits([step], mostChanges: int.MaxValue))
                {
                    var saturations = Saturations(moved.Greens);
                    if (HighestFirst.Compare(saturations, least) < 0)
                    {
                        (best, least) = (moved, saturations);
                    }
                }
            }
        }

        return best.Shifted(setting.Offset - best.Offset);

        // Rounded, so that a tie is left to the next highest.
        double[] Saturations(CompactGreens greens) =>
        [
            .. lines.Select(line => Math.Round(SaturationFormula.Of(space.Network, line, greens), 9)).OrderDescending(),
        ];
    }
}
