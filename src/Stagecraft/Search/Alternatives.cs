using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search;

/// <summary>What a search could have chosen instead, and what the flow model makes of that.</summary>
public sealed record Alternatives
{
    private readonly CostWeights weights;

    internal Alternatives(CostWeights weights) => this.weights = weights;

    /// <summary>For each common cycle in seconds, shortest first, the cost of a plan in it.</summary>
    public ValueList<(int Cycle, double Cost)> Cycles { get; init; } = [];

    /// <summary>The next best sequences of the busiest controllers, each controller's best first.</summary>
    public ValueList<RunnerUp> RunnersUp { get; init; } = [];

    /// <summary>The cost of any plan, in hours an hour, as <see cref="SearchOptions.CostOf"/> gave those.</summary>
    public double CostOf(Evaluation evaluation) => weights.CostOf(evaluation);
}

/// <summary>Another sequence for one controller, while the others keep their plans.</summary>
/// <param name="Timing">The sequence, with splits and an offset of its own.</param>
/// <param name="Extra">Seconds that it costs more than the plan's sequence, for each PCU at the controller.</param>
public sealed record RunnerUp(ControllerTiming Timing, double Extra);
