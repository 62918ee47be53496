using Stagecraft.Search.Choices;

namespace Stagecraft.Search.Rehearsal;

/// <summary>Where one controller's stages are thought to start best, in fractions of a second.</summary>
internal sealed class StageStartEstimate(Setting start, ControllerChoices choices)
{
    private readonly double[] starts = StartsOf(start);

    public int Count => starts.Length;

    /// <summary>The safe setting nearest to the estimate.</summary>
    public Setting Nearest => Moved(new double[Count], 0, earlier: false);

    /// <summary>
    /// The safe setting nearest to the estimate, with each start and all together moved by some seconds.
    /// </summary>
    public Setting Moved(double[] each, double all, bool earlier)
    {
        var shift = choices.May(Vary.Offsets) ? all : 0;
        if (start is not StageSetting staged || !choices.May(Vary.Splits))
        {
            return start.Shifted((int)Math.Round(starts[0] + shift - StartsOf(start)[0]));
        }

        // Rounding the first start alone would change the lengths of the stages beside it.
        var lean = Math.Round(starts[0] + shift) - starts[0];
        int[] wanted = [.. starts.Zip(each, (at, by) => (int)Math.Round(at + lean + by))];
        return choices.Anchor(staged.Layout.Fit(wanted, staged.Cycle, earlier)) ?? start;
    }

    /// <summary>Moves some multiple of the way to the weighted mean of settings that did well.</summary>
    public void MoveTowards(IEnumerable<(Setting Setting, double Share)> good, double stride)
    {
        var (cycle, steps) = (start.Greens.Cycle, new double[Count]);
        foreach (var (setting, share) in good)
        {
            foreach (var (stage, at) in StartsOf(setting).Index())
            {
                steps[stage] += share * Math.IEEERemainder(at - starts[stage], cycle);
            }
        }

        for (var stage = 0; stage < Count; stage++)
        {
            starts[stage] += stride * steps[stage];
        }
    }

    private static double[] StartsOf(Setting setting) =>
        setting is StageSetting staged ? [.. staged.Starts] : [setting.ToTiming().Offset];
}
