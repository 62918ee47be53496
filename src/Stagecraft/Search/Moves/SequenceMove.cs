using Stagecraft.Flow;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Moves;

/// <summary>Edits the sequence: other stages, another order, or a turn that lags where it led.</summary>
internal sealed class SequenceMove : Move
{
    /// <summary>The most promising of some sequences, each with splits and an offset of its own.</summary>
    public static IEnumerable<Setting> BestRetuned(IEnumerable<Setting> others, int count, ControllerTuner tuner) =>
        tuner.Rank(others).Take(count).Select(other => Retuned(other, tuner));

    /// <summary>A new sequence needs its own splits and offset before it can be compared with the old.</summary>
    public static Setting Retuned(Setting setting, ControllerTuner tuner)
    {
        setting = SplitMove.Best(setting, tuner);
        var shifted = tuner.Best(setting, OffsetMove.Sample(setting, tuner));
        return shifted == setting ? setting : SplitMove.Best(shifted, tuner);
    }

    public override Setting Descend(Setting setting, ControllerTuner tuner, int sequencesTuned) =>
        tuner.Best(setting, BestRetuned(setting.OtherSequences(tuner.Random), sequencesTuned, tuner));

    /// <remarks>Most sweeps try one other sequence at several offsets, and leave its splits alone.</remarks>
    public override Setting Anneal(Setting setting, ControllerTuner tuner, Temperature temperature, bool thorough)
    {
        var others = setting.OtherSequences(tuner.Random);
        var candidates = thorough
            ? BestRetuned(others.Take(Scorer.Batch), count: 1, tuner)
            : others.Take(1).SelectMany(other => OffsetMove.Sample(other, tuner).Skip(1).Prepend(other));
        return tuner.Draw(setting, candidates, temperature);
    }
}
