namespace Stagecraft.Search;

/// <summary>One internal iteration of CENEO: a row of the paper's Table 9.</summary>
/// <param name="Iteration">The external iteration, from 1.</param>
/// <param name="InnerIteration">Its place within that, from 1. The first has the current optimum's sequences.</param>
/// <param name="Combination">The sequences tried, and their cost with this iteration's greens and offsets.</param>
/// <param name="Temperature">PCU-hours an hour.</param>
/// <param name="Accepted">Whether it became the current optimum.</param>
public sealed record AnnealingStep(
    int Iteration, int InnerIteration, SequenceCombination Combination, double Temperature, bool Accepted);
