using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search;

/// <summary>What a search could have chosen instead, and what the flow model makes of that.</summary>
/// <param name="Prices">What the costs count besides the delay of people in vehicles.</param>
/// <param name="Cycles">For each common cycle, shortest first, the cost of a plan in it in hours an hour.</param>
/// <param name="RunnersUp">The next best sequences of the busiest controllers, each controller's best first.</param>
internal sealed record Alternatives(
    CostWeights Prices, ValueList<(int Cycle, double Cost)> Cycles, ValueList<RunnerUp> RunnersUp);

/// <summary>Another sequence for one controller, while the others keep their plans.</summary>
/// <param name="Timing">The sequence, with splits and an offset of its own.</param>
/// <param name="Extra">Seconds that it costs more than the plan's sequence, for each PCU at the controller.</param>
internal sealed record RunnerUp(ControllerTiming Timing, double Extra);
