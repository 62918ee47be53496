using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>What a method returns.</summary>
/// <param name="Settings">Its best plan: one setting for each controller, in the network's order.</param>
internal sealed record MethodResult(Setting[] Settings)
{
    public Timing Timing => Settings.ToTiming();

    public ValueList<SequenceCombination> Combinations { get; init; } = [];

    public ValueList<AnnealingStep> Trace { get; init; } = [];

    /// <summary>The best plan that it had in each cycle, if it tried several.</summary>
    public IReadOnlyList<CandidatePlan> Survey { get; init; } = [];

    public Refined? Refined { get; init; }

    public ValueList<string> Warnings { get; init; } = [];
}
