using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>A plan for the whole network.</summary>
/// <param name="Settings">One for each controller, in the network's order.</param>
/// <param name="Cycle">The common cycle, or null if each controller keeps its own.</param>
/// <param name="Cost">Its cost by the model, in PCU-hours an hour.</param>
internal sealed record CandidatePlan(Setting[] Settings, int? Cycle, double Cost);
