using Stagecraft.Plans;

namespace Stagecraft.Scenarios;

/// <summary>Runs a simulator once. A search calls it on several threads at the same time.</summary>
/// <param name="timing">The timing of every controller.</param>
/// <param name="seed">Runs with the same seed meet the same traffic.</param>
/// <param name="cancellation">Ends the run with no exception. Its figures are then ignored.</param>
public delegate RunResult Simulate(Timing timing, int seed, CancellationToken cancellation);
