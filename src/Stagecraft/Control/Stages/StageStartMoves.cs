namespace Stagecraft.Plans.Stages;

/// <summary>Moves the start of one stage, or of several in a row, and pushes any other that is in the way.</summary>
internal static class StageStartMoves
{
    /// <summary>Every such move that fits, by each step in seconds, later and earlier.</summary>
    public static IEnumerable<StageSetting> Around(StageSetting setting, int[] steps, int mostStages)
    {
        return Attempts().OfType<StageSetting>();

        IEnumerable<StageSetting?> Attempts()
        {
            foreach (var step in steps)
            {
                for (var stages = 1; stages < setting.StageCount && stages <= mostStages; stages++)
                {
                    for (var first = 0; first < setting.StageCount; first++)
                    {
                        yield return Moved(setting, first, stages, step);
                        yield return Moved(setting, first, stages, -step);
                    }
                }
            }
        }
    }

    /// <summary>The setting with some stages, from a first one on, starting later; null if that does not fit.</summary>
    public static StageSetting? Moved(StageSetting setting, int first, int stages, int seconds)
    {
        var starts = setting.Starts.ToArray();
        for (var stage = first; stage < first + stages; stage++)
        {
            starts[stage % starts.Length] += seconds;
        }

        return setting.Choices.KeepingOffset(setting.Layout.Fit(starts, setting.Cycle, earlier: seconds < 0));
    }
}
