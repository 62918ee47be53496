namespace Stagecraft.Search;

/// <summary>One sequence for each controller, and the cost of a plan that runs them.</summary>
/// <param name="Sequences">
/// Each controller's, in the network's order, such as 1432. Stages are numbered from 1 in the order of
/// <see cref="Staging.ControllerStaging.Stages"/>. A controller that keeps its existing greens has "kept".
/// </param>
/// <param name="Cost">The plan's delay, with any penalties, in PCU-hours an hour.</param>
public sealed record SequenceCombination(ValueList<string> Sequences, double Cost);
