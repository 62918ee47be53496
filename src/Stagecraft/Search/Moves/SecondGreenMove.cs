using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Moves;

/// <summary>Gives groups a second green in the cycle. Other moves only keep one or take it away.</summary>
/// <remarks>It is tried seldom, so that other edits mostly stay among plain sequences.</remarks>
internal sealed class SecondGreenMove : Move
{
    public override Setting TryOnce(Setting setting, ControllerTuner tuner) =>
        tuner.Best(setting, SequenceMove.BestRetuned(setting.WithMoreSecondGreens(), count: 1, tuner));
}
