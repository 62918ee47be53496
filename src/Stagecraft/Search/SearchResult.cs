using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Vehicles;

namespace Stagecraft.Search;

/// <summary>The outcome of a search.</summary>
/// <param name="Timing">Every controller's. All that the search changed has passed the safety check.</param>
/// <param name="Before">What the model expects of the existing timing; null if a controller has none.</param>
/// <param name="After">What it expects of the new one.</param>
/// <param name="Evaluations">How many candidate plans were scored.</param>
/// <param name="Elapsed">How long the search took.</param>
/// <param name="Warnings">One sentence for each thing that the search left alone or cut short, with the reason.</param>
public sealed record SearchResult(
    Timing Timing,
    Evaluation? Before,
    Evaluation After,
    long Evaluations,
    TimeSpan Elapsed,
    ValueList<string> Warnings)
{
    /// <summary>What the model expects of the method's own plan, even where the existing timing beat it.</summary>
    public Evaluation Found { get; init; } = After;

    /// <summary>What a simulation finds for the existing timing; null if the search used none.</summary>
    public SimulatedMeasures? SimulatedBefore { get; init; }

    /// <summary>Likewise for the new one.</summary>
    public SimulatedMeasures? SimulatedAfter { get; init; }

    /// <summary>What came of <see cref="SearchOptions.RefineRuns"/>; null if none were asked for or finished.</summary>
    public Refined? Refined { get; init; }

    /// <summary>For ENEO, each combination of sequences with the least cost found for it; otherwise empty.</summary>
    public ValueList<SequenceCombination> Combinations { get; init; } = [];

    /// <summary>For CENEO with <see cref="Annealing.KeepTrace"/>, each plan that it tried; otherwise empty.</summary>
    public ValueList<AnnealingStep> Trace { get; init; } = [];

    /// <summary>Null without <see cref="SearchOptions.Explain"/>, or if the search was cut short.</summary>
    public Alternatives? Alternatives { get; init; }
}
