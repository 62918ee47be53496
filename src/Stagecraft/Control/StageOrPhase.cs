using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>A stage, or a phase of a ring.</summary>
/// <param name="Place">A stage's place in the sequence, or a phase's among the controller's groups.</param>
/// <param name="Groups">What has green.</param>
/// <param name="Length">Seconds, with the change to the next.</param>
/// <param name="CanSwap">Whether it can change places with the next.</param>
/// <param name="Phase">Null for a stage.</param>
public sealed record StageOrPhase(int Place, ValueList<string> Groups, double Length, bool CanSwap, RingPhase? Phase)
{
    /// <summary>
    /// The phases at the same place in other rings that can swap too. Opposed turns that also go in gaps must lead or
    /// lag together, or one would be caught in a yellow trap.
    /// </summary>
    public ValueList<int> Twins { get; init; } = [];
}
