using Stagecraft.Networks;

namespace Stagecraft.Plans.Choices;

/// <summary>An order of stages or phases, with the least times between its changes that keep it safe.</summary>
internal abstract class SequenceLayout
{
    /// <summary>
    /// Seconds in the shortest cycle that holds it, or one more than the longest that can be planned.
    /// </summary>
    public int ShortestCycle => field > 0 ? field : field = Enumerable.Range(1, Limits.PlannedCycle)
        .FirstOrDefault(cycle => WithPlainSplits(cycle) is not null, Limits.PlannedCycle + 1);

    /// <summary>A safe setting whose splits take no account of traffic; null if the cycle is too short.</summary>
    public abstract RetimedSetting? WithPlainSplits(int cycle);
}
