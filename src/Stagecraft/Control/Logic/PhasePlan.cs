namespace Stagecraft.Plans.Logic;

/// <summary>
/// An actuated controller of any kind as phases in rings and barriers, from which its mean greens are estimated. Stages
/// make one ring. Phases are named by their places in the lists.
/// </summary>
/// <param name="Phases">What no choice of splits or order changes.</param>
/// <param name="Limits">What the timing allows each phase.</param>
/// <param name="Order">For each barrier and each ring in it, its phases in the order in which they run.</param>
/// <param name="Cycle">Seconds in the timing's cycle.</param>
/// <param name="KeepsCycle">Whether it is coordinated. If not, a cycle lasts as long as its greens do.</param>
internal sealed record PhasePlan(
    PhaseDefinition[] Phases, PhaseLimits[] Limits, int[][][] Order, double Cycle, bool KeepsCycle);

/// <summary>Reads a controller's greens as phases; null if traffic changes none of them.</summary>
internal delegate PhasePlan? PhasePlanReader(CompactGreens greens);
