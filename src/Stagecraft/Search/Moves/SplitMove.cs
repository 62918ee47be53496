using Stagecraft.Flow;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Moves;

/// <summary>Gives some seconds of one stage or phase to another.</summary>
internal sealed class SplitMove : Move
{
    /// <summary>Moves splits and the offset by small steps until no step helps.</summary>
    public static Setting Best(Setting setting, ControllerTuner tuner)
    {
        for (Setting? before = null; before != setting;)
        {
            before = setting;
            var single = setting.OtherSplits(tuner.Parameters.SplitSteps, mostChanges: 1);
            setting = tuner.Best(setting, single.Concat(OffsetMove.Shifted(setting, [1, -1])));
            if (setting == before)
            {
                setting = tuner.Best(setting, setting.OtherSplits([1], mostChanges: int.MaxValue));
            }
        }

        return setting;
    }

    public override Setting FitRoughly(Setting setting, ControllerTuner tuner) => Best(setting, tuner);

    public override Setting Descend(Setting setting, ControllerTuner tuner, int sequencesTuned) => Best(setting, tuner);

    public override Setting Anneal(Setting setting, ControllerTuner tuner, Temperature temperature, bool thorough)
    {
        int[] steps = [1, tuner.Random.Next(2, tuner.Parameters.LongestRandomSplitStep + 1)];
        var others = setting.OtherSplits(steps, mostChanges: 2).Shuffled(tuner.Random);
        return tuner.Draw(setting, others.Take(Scorer.Batch - 1), temperature);
    }
}
