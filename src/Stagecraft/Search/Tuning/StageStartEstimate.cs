using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Tuning;

/// <summary>Where one controller's stages are thought to start best, in fractions of a second.</summary>
internal sealed class StageStartEstimate(Setting start)
{
    private readonly double[] starts = start.StartTimes;

    public int Count => starts.Length;

    /// <summary>The safe setting nearest to the estimate.</summary>
    public Setting Nearest => Moved(new double[Count], 0, earlier: false);

    /// <summary>
    /// The safe setting nearest to the estimate, with each start and all together moved by some seconds.
    /// </summary>
    public Setting Moved(double[] each, double all, bool earlier)
    {
        var shift = start.Choices.May(Vary.Offsets) ? all : 0;
        if (start.ChosenStages == 0 || !start.Choices.May(Vary.Splits))
        {
            return start.Shifted((int)Math.Round(starts[0] + shift - start.StartTimes[0]));
        }

        // Rounding the first start alone would change the lengths of the stages beside it.
        var wholeShift = Math.Round(starts[0] + shift) - starts[0];
        int[] wanted = [.. starts.Zip(each, (at, by) => (int)Math.Round(at + wholeShift + by))];
        return start.WithStarts(wanted, earlier);
    }

    /// <summary>Moves some multiple of the way to the weighted mean of settings that did well.</summary>
    public void MoveTowards(IEnumerable<(Setting Setting, double Share)> good, double rate)
    {
        var (cycle, steps) = (start.Greens.Cycle, new double[Count]);
        foreach (var (setting, share) in good)
        {
            foreach (var (stage, at) in setting.StartTimes.Index())
            {
                steps[stage] += share * Math.IEEERemainder(at - starts[stage], cycle);
            }
        }

        for (var stage = 0; stage < Count; stage++)
        {
            starts[stage] += rate * steps[stage];
        }
    }
}
